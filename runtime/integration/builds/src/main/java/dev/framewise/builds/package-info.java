/** Tests of the packaged jars, which run compilers and build tools as a user would. */
package dev.framewise.builds;
