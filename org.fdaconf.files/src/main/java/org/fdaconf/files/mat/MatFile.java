package org.fdaconf.files.mat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Limits;
import org.fdaconf.files.format.Format;
import org.fdaconf.files.format.Opening;
import org.fdaconf.files.format.Section;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Source;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Sparse;
import us.hebi.matlab.mat.types.Struct;

/** A MAT file of level 5, as MATLAB writes with -v6 and -v7. */
public final class MatFile implements Format {
  /**
   * The library's own takes large buffers outside the heap, and frees them by unsupported means.
   */
  private static final class OnTheHeap implements BufferAllocator {
    @Override
    public ByteBuffer allocate(int bytes) {
      return ByteBuffer.allocate(bytes);
    }

    @Override
    public void release(ByteBuffer buffer) {}
  }

  @Override
  public boolean recognises(Opening file) {
    return new String(file.start(), StandardCharsets.ISO_8859_1).startsWith("MATLAB 5.0 MAT-file");
  }

  @Override
  public List<Section> open(Opening file) throws IOException {
    long size = Files.size(file.path());
    Limits.requireMemory(size / 2);
    if (size > Integer.MAX_VALUE - 8) {
      throw new InvalidInputException(
          "It is larger than 2 GB. Save the curves in a MAT file of their own.");
    }
    byte[] bytes = Files.readAllBytes(file.path());
    Variables variables = new Variables();
    try (Source source = Sources.wrap(bytes)) {
      Elements.verify(bytes);
      Mat5.newReader(source)
          .disableSubsystemProcessing()
          .setBufferAllocator(new OnTheHeap())
          .readMat()
          .getEntries()
          .forEach(entry -> sort(entry.getName(), entry.getValue(), variables));
    } catch (InvalidInputException tooLarge) {
      throw tooLarge;
    } catch (IOException | RuntimeException e) {
      throw new InvalidInputException(
          "It is a damaged MAT file, or one that was cut short. Copy it again, or save it again in MATLAB.",
          e);
    }
    return variables.sections();
  }

  /** The fields of a single struct count as variables, named as in data.knee. */
  private static void sort(String name, Array array, Variables variables) {
    int[] shape = array.getDimensions();
    if (array instanceof Struct struct
        && array.getType() == MatlabType.Structure
        && array.getNumElements() == 1) {
      struct
          .getFieldNames()
          .forEach(field -> sort(name + "." + field, struct.get(field), variables));
    } else if (array instanceof Matrix matrix
        && !(array instanceof Sparse)
        && !matrix.isComplex()
        && shape.length <= 3) {
      Limits.requireMemory(variables.held() + 2L * matrix.getNumElements());
      double[] values = new double[matrix.getNumElements()];
      Arrays.setAll(
          values,
          i ->
              matrix.getType() == MatlabType.UInt64 && matrix.getDouble(i) < 0
                  ? matrix.getDouble(i) + 0x1p64
                  : matrix.getDouble(i));
      variables.addNumbers(name, shape, values);
    } else if (array instanceof Char text && shape.length == 2) {
      int rows = text.getNumElements() == 0 ? 0 : shape[0];
      variables.addTexts(
          name, IntStream.range(0, rows).mapToObj(row -> text.getRow(row).strip()).toList());
    } else if (array instanceof Cell cell && isListOfTexts(cell)) {
      List<String> texts = new ArrayList<>();
      for (int i = 0; i < cell.getNumElements(); i++) {
        texts.add(
            cell.get(i) instanceof Char text && text.getNumElements() > 0
                ? text.getRow(0).strip()
                : "");
      }
      variables.addTexts(name, texts);
    } else {
      variables.addOther(name);
    }
  }

  private static boolean isListOfTexts(Cell cell) {
    return Math.max(cell.getNumRows(), cell.getNumCols()) == cell.getNumElements()
        && IntStream.range(0, cell.getNumElements())
            .<Array>mapToObj(cell::get)
            .allMatch(
                item ->
                    item.getNumElements() == 0 || (item instanceof Char && item.getNumRows() == 1));
  }
}
