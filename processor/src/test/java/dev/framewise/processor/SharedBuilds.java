package dev.framewise.processor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

/**
 * For mutation testing only. PIT sees just what runs inside a test, so each class that compiles
 * once for all its tests is run here as one test.
 */
class SharedBuilds {
  @ParameterizedTest
  @ValueSource(classes = {MessagesPageTest.class, ProgramsTest.class})
  void allTestsOfTheClassPass(Class<?> tests) {
    SummaryGeneratingListener results = new SummaryGeneratingListener();

    LauncherFactory.create()
        .execute(
            LauncherDiscoveryRequestBuilder.request().selectors(selectClass(tests)).build(),
            results);

    assertThat(results.getSummary().getFailures()).isEmpty();
    assertThat(results.getSummary().getTestsSucceededCount()).isPositive();
  }
}
