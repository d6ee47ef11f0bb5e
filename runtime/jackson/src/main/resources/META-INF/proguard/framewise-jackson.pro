# The names of fields are those in the JSON, and must be the same in each release of a program. No
# rule can tell which classes a file reaches, so all keep theirs, and what Jackson makes them with.
-keepclassmembers class !dev.framewise.**,** { !static !transient <fields>; <init>(); }
-keepclassmembers class !dev.framewise.**,** extends java.lang.Record { <init>(...); *** *(); }
-keepclassmembers enum * { <fields>; public static **[] values(); }

# Jackson calls the constructors of models, and reads classes with its annotations in its own ways.
-if class * { @dev.framewise.* <fields>; }
-keepclassmembers class <1> { <init>(...); }
-if class * { @com.fasterxml.jackson.annotation.* <methods>; }
-keepclassmembers class <1> { <methods>; }

# A subtype is written by its name, and the optimiser must not merge it with its base.
-keep @com.fasterxml.jackson.annotation.* class *
-keep class * extends @com.fasterxml.jackson.annotation.JsonTypeInfo *

# Jackson has no rules of its own, and finds much of itself by name.
-keep class tools.jackson.**,com.fasterxml.jackson.** { *; }
-dontwarn tools.jackson.**

# The annotations' attributes say which fields are written.
-keep @interface dev.framewise.* { *; }
-keepattributes AnnotationDefault,RuntimeVisibleParameterAnnotations,MethodParameters

# A field that nothing uses. Where it is missing, these rules were not applied.
-keepclassmembers class dev.framewise.jackson.FramewiseModule { boolean KEPT_BY_JSON_RULES; }
