package org.spectraprep.engine;

import java.util.List;
import java.util.stream.IntStream;
import org.spectraprep.methods.Neighbors;
import org.spectraprep.methods.Reach;
import org.spectraprep.methods.StepContext;
import org.spectraprep.numerics.filter.Resampling;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Curve;
import org.spectraprep.spectra.Picture;
import org.spectraprep.spectra.Tile;

/** Some channels of an ascending axis, and views of spectra that hold only those. */
record Stretch(int[] channels, Axis axis) {
  static Stretch of(Axis whole, int[] channels) {
    return new Stretch(channels, whole.select(channels));
  }

  /** The stretches between the gaps of an axis. */
  static List<Stretch> all(Axis whole) {
    return Resampling.stretches(whole.values()).stream()
        .map(span -> of(whole, IntStream.range(span.from(), span.to()).toArray()))
        .toList();
  }

  Tile of(Tile spectra) {
    return spectra.rowsAt(channels, axis);
  }

  Neighbors of(Neighbors neighbors) {
    return new Neighbors() {
      @Override
      public Reach reach() {
        return neighbors.reach();
      }

      @Override
      public Shifted at(Reach.Offset offset) {
        Shifted shifted = neighbors.at(offset);
        return new Shifted(Stretch.this.of(shifted.spectra()), shifted.present());
      }

      @Override
      public Neighbors of(int[] columns) {
        return Stretch.this.of(neighbors.of(columns));
      }
    };
  }

  /** The notes and measures of this stretch are told apart from those of the others. */
  StepContext of(StepContext context) {
    return new StepContext() {
      @Override
      public void flag(String condition, int pixel) {
        context.flag(condition, pixel);
      }

      @Override
      public void measure(String name, int pixel, double value) {
        context.measure(name + ", " + axis, pixel, value);
      }

      @Override
      public void note(String sentence) {
        context.note("From " + axis + ": " + sentence);
      }

      @Override
      public void curve(Curve curve) {
        context.curve(curve);
      }

      @Override
      public void picture(Picture picture) {
        context.picture(picture);
      }

      @Override
      public boolean isSingleSpectrum() {
        return context.isSingleSpectrum();
      }

      @Override
      public void stopIfCancelled() {
        context.stopIfCancelled();
      }
    };
  }
}
