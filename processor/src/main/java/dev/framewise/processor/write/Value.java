package dev.framewise.processor.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;

/** An expression and the erasure of its type. */
record Value(CodeBlock code, TypeName type) {
  static Value of(TypeName type, String format, Object... arguments) {
    return new Value(CodeBlock.of(format, arguments), type);
  }

  /** Returns the expression with that type, cast if it has another. */
  Value as(TypeName wanted) {
    return wanted.equals(type) ? this : of(wanted, "($T) $L", wanted, code);
  }

  /** Returns a name or a call in a form that a dot may follow. */
  CodeBlock receiver(TypeName wanted) {
    return wanted.equals(type) ? code : CodeBlock.of("($L)", as(wanted).code());
  }

  /** Returns the type in which the runtime carries values of a type. */
  static TypeName carrier(TypeName type) {
    if (!type.isPrimitive()) {
      return Spi.OBJECT;
    }
    if (type.equals(TypeName.FLOAT) || type.equals(TypeName.DOUBLE)) {
      return TypeName.DOUBLE;
    }
    return type.equals(TypeName.BOOLEAN) ? type : TypeName.LONG;
  }

  /** Returns what stands in for the value at a null: null, zero or false. */
  static String zero(TypeName type) {
    return !type.isPrimitive() ? "null" : type.equals(TypeName.BOOLEAN) ? "false" : "0";
  }
}
