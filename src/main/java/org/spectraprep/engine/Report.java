package org.spectraprep.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.spectraprep.methods.Measurement;
import org.spectraprep.methods.StepContext;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Curve;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Legend;
import org.spectraprep.spectra.Picture;
import org.spectraprep.spectra.Progress;

/** What the steps of a run found: notes, counts, per-pixel measures, curves and pictures. */
public final class Report {
  private final Geometry geometry;
  private final Set<String> notes = new LinkedHashSet<>();
  private final Map<Topic, BitSet> flags = new TreeMap<>(Topic.ORDER);
  private final Map<Topic, float[]> measures = new TreeMap<>(Topic.ORDER);
  private final List<Curve> curves = new ArrayList<>();
  private final List<Picture> pictures = new ArrayList<>();
  private @Nullable Measurement measurement;
  private @Nullable Legend legend;
  private @Nullable Cube uncertainty;

  /** Sorted, so that the report does not depend on which thread spoke first. */
  private record Topic(int position, String id, String text) {
    static final Comparator<Topic> ORDER =
        Comparator.comparingInt(Topic::position).thenComparing(Topic::text);
  }

  Report(Geometry geometry) {
    this.geometry = geometry;
  }

  /** The notes and counts, as sentences. */
  public synchronized List<String> lines() {
    List<String> lines = new ArrayList<>(notes);
    flags.forEach(
        (topic, pixels) ->
            lines.add(
                topic.id()
                    + ": "
                    + pixels.cardinality()
                    + " of "
                    + geometry.pixels()
                    + " spectra "
                    + topic.text()
                    + "."));
    return lines;
  }

  public synchronized List<Curve> curves() {
    return List.copyOf(curves);
  }

  public synchronized List<Picture> pictures() {
    return List.copyOf(pictures);
  }

  /** What the result's channels hold, if the last step turned the spectra into quantities. */
  public synchronized Optional<Legend> legend() {
    return Optional.ofNullable(legend);
  }

  /** That step, with all that it learned. */
  public synchronized Optional<Measurement> measurement() {
    return Optional.ofNullable(measurement);
  }

  /** The standard uncertainty of each value, if it was asked for. It closes with the result. */
  public synchronized Optional<Cube> uncertainty() {
    return Optional.ofNullable(uncertainty);
  }

  synchronized void setUncertainty(Cube value) {
    uncertainty = value;
  }

  synchronized void endsIn(Measurement step, Legend channels) {
    measurement = step;
    legend = channels;
  }

  /** An image of each measure, and a 0 or 1 mask of each counted condition; empty if none. */
  public synchronized Optional<Picture> quality() {
    List<Picture.Plane> planes = new ArrayList<>();
    measures.forEach((topic, values) -> addLayers(planes, topic, values));
    flags.forEach(
        (topic, pixels) -> {
          float[] mask = new float[geometry.pixels()];
          pixels.stream().forEach(p -> mask[p] = 1);
          addLayers(planes, topic, mask);
        });
    return planes.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Picture("quality", geometry.width(), geometry.height(), geometry.scale(), planes));
  }

  synchronized void add(List<String> sentences) {
    notes.addAll(sentences);
  }

  private void addLayers(List<Picture.Plane> planes, Topic topic, float[] values) {
    int size = geometry.planeSize();
    for (int layer = 0; layer < geometry.layers(); layer++) {
      String label =
          topic.id()
              + ": "
              + topic.text()
              + (geometry.layers() > 1 ? ", layer " + (layer + 1) : "");
      planes.add(
          new Picture.Plane(label, Arrays.copyOfRange(values, layer * size, (layer + 1) * size)));
    }
  }

  /** The context for the stage at this position of the recipe. */
  StepContext contextFor(int position, String id, Progress progress) {
    Object lock = this;
    return new StepContext() {
      @Override
      public void flag(String condition, int pixel) {
        synchronized (lock) {
          flags
              .computeIfAbsent(new Topic(position, id, condition), topic -> new BitSet())
              .set(pixel);
        }
      }

      @Override
      public void measure(String name, int pixel, double value) {
        synchronized (lock) {
          measures.computeIfAbsent(new Topic(position, id, name), topic -> unmeasured())[pixel] =
              (float) value;
        }
      }

      @Override
      public void note(String sentence) {
        synchronized (lock) {
          notes.add(id + ": " + sentence);
        }
      }

      @Override
      public void curve(Curve curve) {
        synchronized (lock) {
          curves.add(curve);
        }
      }

      @Override
      public void picture(Picture picture) {
        synchronized (lock) {
          pictures.add(picture);
        }
      }

      @Override
      public boolean isSingleSpectrum() {
        return geometry.pixels() == 1;
      }

      @Override
      public void stopIfCancelled() {
        progress.stopIfCancelled();
      }
    };
  }

  private float[] unmeasured() {
    float[] values = new float[geometry.pixels()];
    Arrays.fill(values, Float.NaN);
    return values;
  }
}
