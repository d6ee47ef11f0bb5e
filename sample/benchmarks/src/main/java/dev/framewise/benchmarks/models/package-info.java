/**
 * One model of eight {@code int} fields for each contender. This package is loaded several times
 * over, which gives each contender several classes of model and of listener.
 */
@NullMarked
package dev.framewise.benchmarks.models;

import org.jspecify.annotations.NullMarked;
