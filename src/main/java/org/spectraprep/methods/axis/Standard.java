package org.spectraprep.methods.axis;

import java.util.List;

/** The line tables of the calibration standards. */
public enum Standard {
  /** The first-order phonon of unstrained silicon at room temperature, in cm-1. */
  SILICON,

  /** ASTM E1840-96, in cm-1. */
  POLYSTYRENE,

  /** 4-Acetamidophenol. ASTM E1840-96, in cm-1. */
  PARACETAMOL,

  /** CEN Workshop Agreement 18133, in cm-1. */
  CALCITE,

  /** The wavelengths in air, in nm, that CEN Workshop Agreement 18133 takes from NIST. */
  NEON;

  /** Ascending. */
  public List<Double> lines() {
    return switch (this) {
      case SILICON -> List.of(520.7);
      case POLYSTYRENE ->
          List.of(
              620.9, 795.8, 1001.4, 1031.8, 1155.3, 1450.5, 1583.1, 1602.3, 2852.4, 2904.5, 3054.3);
      case PARACETAMOL ->
          List.of(
              213.3, 329.2, 390.9, 465.1, 504.0, 651.6, 710.8, 797.2, 834.5, 857.9, 968.7, 1105.5,
              1168.5, 1236.8, 1278.5, 1323.9, 1371.5, 1515.1, 1561.6, 1648.4, 2931.1, 3064.6,
              3102.4, 3326.6);
      case CALCITE -> List.of(155.21, 281.26, 711.95, 1085.91, 1435.22, 1748.91);
      case NEON ->
          List.of(
              533.078, 540.056, 556.277, 565.666, 571.922, 574.830, 576.442, 580.445, 582.016,
              585.249, 587.283, 588.190, 590.246, 594.483, 596.547, 598.791, 603.000, 607.434,
              609.616, 612.845, 614.306, 616.359, 618.215, 621.728, 626.650, 630.479, 633.443,
              638.299, 640.225, 650.653, 653.288, 659.895, 667.828, 671.704, 692.947, 702.405,
              703.241, 705.911, 717.394, 724.517, 748.887, 753.577, 754.404, 794.318, 808.246,
              811.855, 813.641, 830.032, 836.575, 837.761, 846.336, 849.536, 854.470, 857.135,
              859.126, 863.465, 870.411, 877.166, 878.375, 885.387, 891.950, 898.856, 914.867,
              920.176, 927.552, 930.085, 932.651, 937.331, 942.538, 945.921, 948.668, 953.416,
              954.741, 966.542);
    };
  }
}
