package org.chiasma.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.chiasma.project.internal.Home;
import org.chiasma.project.internal.data.DataFolder;
import org.chiasma.project.internal.data.DataSet;
import org.chiasma.project.internal.data.Mirror;
import org.chiasma.text.InputException;
import org.chiasma.text.internal.Wording;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where public data comes from, and where it is kept. */
final class DataOptions {
    @Option(
            names = "--home",
            paramLabel = "DIR",
            description =
                    "Each set is kept in DIR/Data/SET. By default that is where the window looks: CHIASMA_HOME, or Chiasma in your home folder.")
    @Nullable
    Path home;

    @Option(
            names = "--mirror",
            paramLabel = "URL",
            description =
                    "A server with the files at URL/OWNER/REPOSITORY/COMMIT/PATH; CHIASMA_MIRROR or else GitHub by default.")
    @Nullable
    String mirror;

    /** The catalogue, if it is not Chiasma's own. */
    @Nullable
    List<DataSet> catalogue;

    Mirror mirror() throws InputException {
        return Mirror.at(mirror == null ? Mirror.configured() : mirror);
    }

    /** The folders of the sets with these names, or of all sets if there is no name. */
    List<DataFolder> folders(List<String> names, Terminal terminal) {
        List<DataSet> all = catalogue == null ? DataSet.catalogue() : catalogue;
        List<DataSet> named = names.stream()
                .distinct()
                .map(name -> all.stream()
                        .filter(set -> set.id().equals(name))
                        .findFirst()
                        .orElseThrow(() -> terminal.wrongUsage("There is no set " + Wording.quote(name) + ". There are "
                                + all.stream().map(DataSet::id).collect(Collectors.joining(", ")) + ".")))
                .toList();
        Path root = home == null ? Home.folder() : home;
        return (names.isEmpty() ? all : named)
                .stream().map(set -> DataFolder.of(set, root)).toList();
    }
}
