package org.fdaconf.benchmark;

import java.util.Arrays;
import java.util.function.Supplier;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.CommonOps_MT_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_MT_DDRM;
import org.fdaconf.core.Progress;
import org.fdaconf.core.linalg.ColumnGram;
import org.fdaconf.core.linalg.Products;
import org.fdaconf.core.linalg.SymmetricEigen;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The core's own linear algebra beside EJML's, which shows whether it still earns its place. */
@State(Scope.Benchmark)
public class KernelTimings {
  /** What is done with the table A. */
  public enum Kernel {
    /** AᵀA. */
    GRAM,
    /** A square matrix times A. */
    PRODUCT,
    /** All eigenpairs of AᵀA. */
    EIGEN
  }

  /** Whose code runs. */
  public enum Library {
    FDACONF,
    EJML,
    EJML_THREADED
  }

  @Param public Kernel kernel = Kernel.GRAM;
  @Param public Library library = Library.FDACONF;

  @Param("100x100")
  public String shape = "";

  private Supplier<Object> work = Object::new;

  @Setup
  public void prepare() {
    double[][] table = Shape.parse(shape).brownian();
    work =
        switch (kernel) {
          case GRAM -> gram(table);
          case PRODUCT -> product(new Shape(table.length, table.length).brownian(), table);
          case EIGEN -> eigen(ownGram(table));
        };
  }

  @Benchmark
  public Object run() {
    return work.get();
  }

  private Supplier<Object> gram(double[][] table) {
    var a = new DMatrixRMaj(table);
    return switch (library) {
      case FDACONF -> () -> ownGram(table);
      case EJML -> () -> CommonOps_DDRM.multInner(a, null);
      case EJML_THREADED -> () -> CommonOps_MT_DDRM.multTransA(a, a, null);
    };
  }

  private Supplier<Object> product(double[][] left, double[][] right) {
    var a = new DMatrixRMaj(left);
    var b = new DMatrixRMaj(right);
    return switch (library) {
      case FDACONF -> () -> Products.multiply(left, right, Progress.NONE);
      case EJML -> () -> CommonOps_DDRM.mult(a, b, null);
      case EJML_THREADED -> () -> CommonOps_MT_DDRM.mult(a, b, null);
    };
  }

  /** Each solver overwrites its matrix, so each is timed with a copy. */
  private Supplier<Object> eigen(double[][] matrix) {
    if (library == Library.FDACONF) {
      return () ->
          SymmetricEigen.of(
              Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new), Progress.NONE);
    }
    var solver =
        library == Library.EJML
            ? DecompositionFactory_DDRM.eig(matrix.length, true, true)
            : DecompositionFactory_MT_DDRM.eig(matrix.length, true, true);
    return () -> solver.decompose(new DMatrixRMaj(matrix));
  }

  private static double[][] ownGram(double[][] table) {
    var gram = new ColumnGram(table[0].length, () -> {});
    Arrays.stream(table).forEach(gram::add);
    return gram.finish();
  }
}
