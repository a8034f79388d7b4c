package org.telegrapher.numerics.internal;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.telegrapher.numerics.Matrix;

/** Keeps a symmetric matrix of losses from having a gain. */
public final class Semidefinite {
  /** Of the largest entry: an eigenvalue this far below zero is only rounding. */
  private static final double ROUNDING = 1e-14;

  private Semidefinite() {}

  /** The matrix itself if it has no negative eigenvalue, or else the nearest that has none. */
  public static Matrix nearest(Matrix matrix) {
    int size = matrix.size();
    DMatrixRMaj scaled = new DMatrixRMaj(matrix.toRows());
    double scale = CommonOps_DDRM.elementMaxAbs(scaled);
    if (!(scale > 0) || Double.isInfinite(scale)) {
      return matrix;
    }
    // EJML's thresholds are absolute.
    CommonOps_DDRM.divide(scaled, scale);
    DMatrixRMaj raised = scaled.copy();
    for (int i = 0; i < size; i++) {
      raised.add(i, i, matrix.get(i, i) < 0 ? 0 : ROUNDING);
    }
    var eigen = DecompositionFactory_DDRM.eig(size, true, true);
    if (DecompositionFactory_DDRM.chol(size, true).decompose(raised) || !eigen.decompose(scaled)) {
      return matrix;
    }
    DMatrixRMaj kept = new DMatrixRMaj(size, size);
    for (int k = 0; k < size; k++) {
      DMatrixRMaj vector = eigen.getEigenVector(k);
      double value = Math.max(0, eigen.getEigenvalue(k).real);
      CommonOps_DDRM.multAddTransB(scale * value, vector, vector, kept);
    }
    return Matrix.of(size, kept::get).symmetrised();
  }
}
