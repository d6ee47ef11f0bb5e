# The names of a model's fields are those in its JSON, a final id's too, and Jackson calls its
# constructor. The runtime's rules do the same for tracked classes.
-if class * { @dev.framewise.* <fields>; }
-keepclassmembers class <1> { <fields>; <init>(...); }

# The annotations' attributes say which fields are written.
-keep @interface dev.framewise.* { *; }
-keepattributes AnnotationDefault
