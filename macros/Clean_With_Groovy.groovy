// Streams a map through a recipe into "NAME clean.tif" with no window, then fits one plain array.
import ij.IJ
import java.nio.file.Path
import org.spectraprep.io.SpectraFiles
import org.spectraprep.methods.baseline.ArPls
import org.spectraprep.methods.baseline.Convergence
import org.spectraprep.recipe.Recipe
import org.spectraprep.spectra.Progress

String file = binding.hasVariable('args') && args ? args[0] : IJ.getFilePath('Choose a map')
def recipe = Recipe.parse('''
    despike.auto
    baseline.arpls lambda=1e6
''')

SpectraFiles.open(Path.of(file)).withCloseable { raw ->
    recipe.run(raw).withCloseable { result ->
        result.report().lines().each { println it }
        def target = Path.of(file.replaceFirst(/\.\w+$/, '') + ' clean.tif')
        SpectraFiles.save(result.cube(), target, false, Progress.NONE)
    }
    double[] corrected = new ArPls(1e6, Convergence.DEFAULT).apply(raw.spectrum(0))
    println "Highest band of the first pixel: ${corrected.toList().max()}"
}
