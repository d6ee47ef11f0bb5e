# The runtime finds the generated code of a class by that class's name.
-keep class dev.framewise.ModelObserver
-keep class dev.framewise.spi.Tracking
-keep class * extends dev.framewise.ModelObserver
-keep class * extends dev.framewise.spi.Tracking
-keep @dev.framewise.* class *
-keepattributes InnerClasses,EnclosingMethod,Record

# Generated code reaches private members by name: those of a model, and, through paths, those of
# the other classes in its top-level class.
-keepclasseswithmembers class * { @dev.framewise.* <fields>; }
-keepclasseswithmembers class * { @dev.framewise.* <methods>; }
-if class **Observer extends dev.framewise.ModelObserver
-keep class <1>, <1>$** { private *; }
-if class **_*Observer extends dev.framewise.ModelObserver
-keep class <1>, <1>$** { private *; }

# The fields of a tracked class are its properties, and a constructor makes its copies.
-keep @dev.framewise.Tracked class * { <fields>; <init>(...); }
-keep class * extends @dev.framewise.Tracked * { <fields>; <init>(...); }
-if class **_Tracking extends dev.framewise.spi.Tracking
-keep class <1>

# Annotations tell of a class whose generated code is missing, and signatures of what a list holds.
-keep @interface dev.framewise.*
-keepattributes RuntimeVisibleAnnotations,Signature

# A field that nothing uses. Where it is missing, these rules were not applied.
-keepclassmembers class * { private static final boolean KEPT_BY_FRAMEWISE_RULES; }

# The runtime tells its own classes by their packages; the JDK reads its enums and events.
-keeppackagenames dev.framewise,dev.framewise.**
-keepclassmembers enum dev.framewise.** { public static **[] values(); }
-keepclassmembers class dev.framewise.** extends jdk.jfr.Event { <fields>; }

# Modules that the runtime uses only where they are present.
-dontwarn org.jspecify.annotations.**,java.sql.**,jdk.jfr.**,dev.framewise.internal.debug.FlightRecording$*

# The methods of handles take any signature, which ProGuard does not know.
-dontwarn java.lang.invoke.VarHandle,java.lang.invoke.MethodHandle
