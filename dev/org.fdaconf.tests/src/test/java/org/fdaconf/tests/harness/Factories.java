package org.fdaconf.tests.harness;

/** The names under which workflows store nodes. A release may never change ours. */
public final class Factories {
  private static final String OURS = "org.fdaconf.knime.node.";
  private static final String BASE = "org.knime.base.node.";

  public static final String CURVE_READER = OURS + "curvereader.CurveReaderNodeFactory";
  public static final String TRANSFORM_CURVES = OURS + "transformcurves.TransformCurvesNodeFactory";
  public static final String ALIGN_CURVES = OURS + "aligncurves.AlignCurvesNodeFactory";
  public static final String MEASURE_AGREEMENT =
      OURS + "measureagreement.MeasureAgreementNodeFactory";
  public static final String CUT_CURVES = OURS + "cutcurves.CutCurvesNodeFactory";
  public static final String PREPARE_CURVES = OURS + "preparecurves.PrepareCurvesNodeFactory";
  public static final String COMPARE_CURVES = OURS + "comparecurves.CompareCurvesNodeFactory";
  public static final String ESTIMATE_COVARIANCE =
      OURS + "estimatecovariance.EstimateCovarianceNodeFactory";
  public static final String IMPORT_ESTIMATE = OURS + "importestimate.ImportEstimateNodeFactory";
  public static final String BUILD_REGION = OURS + "buildregion.BuildRegionNodeFactory";
  public static final String TEST_HYPOTHESIS = OURS + "testhypothesis.TestHypothesisNodeFactory";
  public static final String BAND_PLOT = OURS + "bandplot.BandPlotNodeFactory";
  public static final String COMPONENT_PLOT = OURS + "componentplot.ComponentPlotNodeFactory";
  public static final String REFERENCE_BAND_LEARNER =
      OURS + "referencebandlearner.ReferenceBandLearnerNodeFactory";
  public static final String CURVE_SCORER = OURS + "curvescorer.CurveScorerNodeFactory";
  public static final String SIMULATE_CURVES = OURS + "simulatecurves.SimulateCurvesNodeFactory";
  public static final String POWER_ANALYSIS = OURS + "poweranalysis.PowerAnalysisNodeFactory";

  public static final String CONCATENATE = BASE + "preproc.append.row.AppendedRowsNodeFactory";
  public static final String CSV_WRITER = BASE + "io.filehandling.csv.writer.CSVWriter2NodeFactory";
  public static final String MODEL_WRITER =
      BASE + "io.filehandling.model.writer.ModelWriterNodeFactory";
  public static final String MODEL_READER =
      BASE + "io.filehandling.model.reader.ModelReaderNodeFactory";

  private Factories() {}
}
