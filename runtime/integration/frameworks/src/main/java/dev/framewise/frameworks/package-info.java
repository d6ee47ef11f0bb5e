/** Holds only tests: of models beside Spring, Hibernate, Guice, Dagger and Mockito. */
package dev.framewise.frameworks;
