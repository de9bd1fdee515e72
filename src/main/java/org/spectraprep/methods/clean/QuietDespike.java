package org.spectraprep.methods.clean;

import org.spectraprep.methods.AlongSpectrum;
import org.spectraprep.methods.LearningStep;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.Survey;
import org.spectraprep.methods.despike.AutoDespike;
import org.spectraprep.methods.detector.AutomaticStep;
import org.spectraprep.methods.detector.SetAside;
import org.spectraprep.spectra.Axis;

/**
 * The automatic despiker without its estimate of the noise, for where {@link AutoClean} follows and
 * reports a better one. Internal.
 *
 * @param despiker does the work
 */
public record QuietDespike(AutoDespike despiker)
    implements LearningStep, AlongSpectrum, AutomaticStep {
  @Override
  public SetAside preparation() {
    return despiker.preparation();
  }

  @Override
  public int minimumChannels() {
    return despiker.minimumChannels();
  }

  @Override
  public Axis resultAxis(Axis axis) {
    return despiker.resultAxis(axis);
  }

  @Override
  public Step learn(Survey spectra, StepContext context) {
    return despiker.learn(spectra, context.quiet());
  }
}
