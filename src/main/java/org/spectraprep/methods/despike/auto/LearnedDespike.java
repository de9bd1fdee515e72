package org.spectraprep.methods.despike.auto;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.spectraprep.methods.NeighborhoodStep;
import org.spectraprep.methods.Neighbors;
import org.spectraprep.methods.Reach;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.despike.support.Spikes;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Tile;
import org.spectraprep.spectra.WorkRows;

/**
 * Applies what {@code AutoDespike} learned: screens a tile, examines the suspects, asks their
 * neighbours.
 */
public record LearnedDespike(SpectrumPrior prior, boolean[] protect, boolean mask)
    implements NeighborhoodStep {
  /** A ray may cross three pixels; a peak that more of them have is real. */
  private static final int WITNESSES = 3;

  /** One fewer where the peak has the form of a band, as removing a band is the worse error. */
  private static final int WITNESSES_OF_A_BAND = 2;

  /** Noise in eight neighbours all but never rises this far at the spike's own channel. */
  private static final double WITNESS_SD = 5;

  /**
   * A particle is weaker in the next pixel, but a faint band there must not vouch for a tall ray.
   */
  private static final double WITNESS_SHARE = 0.1;

  @Override
  public Reach reach(Geometry geometry) {
    return Reach.around(1, geometry);
  }

  @Override
  public Tile apply(Tile spectra, Neighbors neighbors, StepContext context) {
    List<Finding> findings = new ArrayList<>();
    for (int column : prior.suspects(spectra.rows(), protect)) {
      SharedShapes shapes = prior.shapesFor(spectra.pixels()[column], context);
      List<Spike> spikes = SpikeSearch.find(shapes, spectra.spectrum(column), protect, context);
      if (!spikes.isEmpty()) {
        findings.add(new Finding(column, shapes, spikes, new int[spikes.size()]));
      }
    }
    if (!findings.isEmpty()) {
      hear(neighbors.of(findings.stream().mapToInt(Finding::column).toArray()), findings);
    }
    Tile result = mask ? spectra.blank() : spectra.copy();
    int[] replaced = new int[spectra.width()];
    findings.forEach(finding -> replaced[finding.column()] = repair(finding, result));
    for (int column = 0; column < replaced.length; column++) {
      Spikes.report(context, spectra.pixels()[column], replaced[column]);
    }
    return result;
  }

  /** The neighbours have a column for each finding. */
  private static void hear(Neighbors neighbors, List<Finding> findings) {
    for (Reach.Offset offset : neighbors.reach().offsets()) {
      WorkRows.briefly(() -> hear(neighbors.at(offset), findings));
    }
  }

  private static void hear(Neighbors.Shifted shifted, List<Finding> findings) {
    for (int column = 0; column < findings.size(); column++) {
      if (shifted.present()[column]) {
        hear(shifted.spectra(), column, findings.get(column));
      }
    }
  }

  private static void hear(Tile neighbors, int column, Finding finding) {
    SharedShapes shapes = finding.shapes();
    for (int i = 0; i < finding.spikes().size(); i++) {
      Spike spike = finding.spikes().get(i);
      int c = spike.summit();
      double height = Prominence.at(neighbors.rows(), c, column);
      double least =
          Math.max(
              WITNESS_SHARE * spike.height(),
              WITNESS_SD * Math.sqrt(shapes.variance(c, neighbors.row(c)[column] - height)));
      // A band of the neighbour's own compound bears no witness.
      if (height > least && Prominence.at(shapes.residual(neighbors.spectrum(column)), c) > least) {
        finding.witnesses()[i]++;
      }
    }
  }

  /** Returns how many channels were replaced. */
  private int repair(Finding finding, Tile result) {
    BitSet replaced = new BitSet();
    for (int i = 0; i < finding.spikes().size(); i++) {
      Spike spike = finding.spikes().get(i);
      if (finding.witnesses()[i] < (spike.couldBeBand() ? WITNESSES_OF_A_BAND : WITNESSES)) {
        for (int c = spike.from(); c < spike.to(); c++) {
          if (!protect[c]) {
            result.row(c)[finding.column()] = mask ? 1 : spike.values()[c - spike.from()];
            replaced.set(c);
          }
        }
      }
    }
    return replaced.cardinality();
  }

  /** The spikes of one column, and for each the number of neighbours with the same peak. */
  private record Finding(int column, SharedShapes shapes, List<Spike> spikes, int[] witnesses) {}
}
