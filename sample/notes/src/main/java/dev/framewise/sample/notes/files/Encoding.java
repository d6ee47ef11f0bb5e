package dev.framewise.sample.notes.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.Stream;

/** A charset, and whether the file starts with a byte-order mark. Nothing is guessed. */
record Encoding(Charset charset, String mark) {
  private static final String MARK = "\uFEFF";

  static Encoding of(byte[] bytes) {
    // The mark of UTF-32LE starts with that of UTF-16LE, so it is tried first.
    return Stream.of("UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE")
        .map(name -> new Encoding(Charset.forName(name), MARK))
        .filter(encoding -> encoding.marks(bytes))
        .findFirst()
        .orElse(new Encoding(StandardCharsets.UTF_8, ""));
  }

  private boolean marks(byte[] bytes) {
    byte[] start = mark.getBytes(charset);
    return Arrays.equals(start, Arrays.copyOf(bytes, Math.min(start.length, bytes.length)));
  }

  String decode(byte[] bytes) throws IOException {
    int start = mark.getBytes(charset).length;
    ByteBuffer input = ByteBuffer.wrap(bytes, start, bytes.length - start);
    try {
      String text = charset.newDecoder().decode(input).toString();
      if (text.indexOf('\0') >= 0) {
        throw new IOException("it is not plain text, or is UTF-16 with no byte-order mark");
      }
      if (!Arrays.equals(encode(text), bytes)) {
        throw new IOException("it could not be written back as the " + charset + " that it is");
      }
      return text;
    } catch (CharacterCodingException e) {
      throw new IOException(
          "byte %d is not %s; convert the file to UTF-8".formatted(input.position() + 1, charset),
          e);
    }
  }

  /** Half a surrogate pair becomes the charset's replacement, so that the rest is still saved. */
  byte[] encode(String text) {
    return (mark + text).getBytes(charset);
  }
}
