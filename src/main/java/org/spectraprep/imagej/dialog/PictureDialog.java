package org.spectraprep.imagej.dialog;

import ij.gui.GenericDialog;
import java.awt.BorderLayout;
import java.awt.Canvas;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Image;
import java.awt.Label;
import java.awt.Panel;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.spectraprep.commands.options.Setting;
import org.spectraprep.imagej.widgets.Form;
import org.spectraprep.imagej.widgets.Widgets;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.ParameterException;

/** Settings beside the picture that they give, which is quick enough to follow every key. */
public final class PictureDialog {
  private final GenericDialog dialog;
  private final Label help = Widgets.hint(" ");
  private final Label problem = Widgets.hint(" ");
  private final Canvas canvas = new Sheet();
  private final Function<Dimension, Image> pictures;
  private final Form form;
  private @Nullable Image picture;

  /** The function draws to fit a size, and throws if a setting is wrong. */
  public PictureDialog(String title, Function<Dimension, Image> pictures) {
    this.pictures = pictures;
    dialog = new GenericDialog(title);
    form = new Form(this::update, help::setText, dialog);
  }

  /** Leaves the user's values in the settings, or cancels. */
  public void ask(List<Setting> settings) {
    form.show(settings);
    problem.setForeground(Widgets.PROBLEM);
    canvas.setPreferredSize(new Dimension(Widgets.scaled(560), Widgets.scaled(420)));
    Panel body = new Panel(new BorderLayout(10, 3));
    body.add(form.panel(), BorderLayout.WEST);
    body.add(canvas, BorderLayout.CENTER);
    body.add(Widgets.column(null, problem, help), BorderLayout.SOUTH);
    dialog.addPanel(body);
    dialog.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowOpened(WindowEvent event) {
            update();
          }
        });
    dialog.showDialog();
    if (dialog.wasCanceled()) {
      throw new CancellationException();
    }
    form.read();
  }

  private void update() {
    if (!dialog.isShowing()) {
      return;
    }
    String cause = "";
    try {
      form.read();
      picture = pictures.apply(canvas.getSize());
    } catch (ParameterException | DataException e) {
      cause = String.valueOf(e.getMessage());
    }
    problem.setText(cause);
    dialog.getButtons()[0].setEnabled(cause.isEmpty());
    canvas.repaint();
  }

  private final class Sheet extends Canvas {
    private static final long serialVersionUID = 1L;

    @Override
    public void paint(Graphics graphics) {
      if (picture != null) {
        graphics.drawImage(picture, (getWidth() - picture.getWidth(null)) / 2, 0, null);
      }
    }
  }
}
