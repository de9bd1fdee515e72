package org.spectraprep.methods.baseline;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.spectraprep.methods.PlacedStep;
import org.spectraprep.methods.Spectrum;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.baseline.support.Iteration;
import org.spectraprep.numerics.fit.Splines;
import org.spectraprep.numerics.stats.Robust;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Numbers;
import org.spectraprep.spectra.ParameterException;
import org.spectraprep.spectra.Require;
import org.spectraprep.spectra.Tile;

/**
 * A baseline through points that the user places. Only their positions are given: each spectrum
 * supplies its own heights.
 *
 * @param positions where the spectrum is background, in axis units
 * @param join the curve from one point to the next
 * @param radius a point's height is the median of this many channels to each side, and its own
 */
public record AnchorPoints(List<Double> positions, Join join, int radius)
    implements Baseline, PlacedStep {
  /** The curve through the points. Beyond the outermost it goes straight on. */
  public enum Join {
    /** Straight lines. */
    LINES,
    /** The natural cubic spline: the smoothest, but it can overshoot. */
    SPLINE,
    /** Cubic Bezier arcs that stay between the heights of their two points. */
    BEZIER
  }

  public AnchorPoints {
    positions = List.copyOf(positions);
    Require.between("radius", radius, 0, 1000);
    if (positions.size() < 2) {
      throw new ParameterException(
          "anchors needs two or more positions that hold no band, such as anchors=400,900,1800. In the dialog, click them on the preview.");
    }
  }

  @Override
  public int minimumChannels() {
    return 2;
  }

  /** The user has drawn one curve, so it runs on across any gap. */
  @Override
  public Optional<Step> within(Axis stretch, Axis whole) {
    return Optional.empty();
  }

  @Override
  public Tile estimate(Tile spectra, StepContext context) {
    int[] channels = channels(spectra.axis());
    double[] x = spectra.axis().values();
    double[] at = Iteration.select(x, channels);
    return Spectrum.mapEach(
        spectra,
        context,
        spectrum -> {
          double[] heights =
              Arrays.stream(channels).mapToDouble(c -> height(spectrum.values(), c)).toArray();
          return switch (join) {
            case LINES -> Splines.polygon(at, heights, x);
            case SPLINE -> Splines.natural(at, heights, x);
            case BEZIER -> Splines.monotoneBezier(at, heights, x);
          };
        });
  }

  /** At an end the window shrinks on both sides, as a lopsided one would be biased on a slope. */
  private double height(double[] values, int channel) {
    int reach = Math.min(radius, Math.min(channel, values.length - 1 - channel));
    return Robust.median(Arrays.copyOfRange(values, channel - reach, channel + reach + 1));
  }

  private int[] channels(Axis axis) {
    // A rounded position, or a click at the plot's edge, may lie just outside the axis.
    double slack = (axis.last() - axis.first()) * Math.max(0.01, 1.0 / axis.size());
    for (double position : positions) {
      if (!(position >= axis.first() - slack && position <= axis.last() + slack)) {
        throw new DataException(
            "anchors holds "
                + Numbers.text(position)
                + ", but the axis runs from "
                + axis
                + ". Give positions within it.");
      }
    }
    int[] channels =
        positions.stream().mapToInt(axis::nearestChannel).distinct().sorted().toArray();
    if (channels.length < 2) {
      throw new DataException("All anchors lie on one channel. Place them further apart.");
    }
    return channels;
  }
}
