package org.chiasma.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import org.chiasma.project.internal.data.DataFolder;
import org.chiasma.project.internal.data.DataSet;
import org.chiasma.project.internal.data.Downloader;
import org.chiasma.project.internal.data.FetchException;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "get",
        description =
                "Downloads sets, makes a project of a corpus and a parser of a treebank, and prints the path of each.")
final class DataGetCommand implements Callable<Integer> {
    private static final int INTERRUPTED = 130;

    @Parameters(paramLabel = "SET", arity = "1..*", description = "A name from 'data list'.")
    List<String> names = new ArrayList<>();

    @Option(names = "--files-only", description = "Stops when the files are there, and prints their folder.")
    boolean filesOnly;

    @Mixin
    DataOptions data = new DataOptions();

    @Mixin
    WorkOptions work = new WorkOptions();

    @Mixin
    Terminal terminal = new Terminal();

    @Override
    public Integer call() throws IOException {
        List<DataFolder> folders = data.folders(names, terminal);
        Downloader downloader = Downloader.from(data.mirror());
        Workers workers = work.workers(terminal);
        for (DataFolder folder : folders) {
            DataSet set = folder.set();
            terminal.tell(set.title() + ", " + set.size() + "\n  " + String.join("\n  ", set.terms()));
        }
        int code = 0;
        try (Interruption interruption = new Interruption()) {
            for (DataFolder folder : folders) {
                try {
                    get(folder, downloader, workers, interruption);
                } catch (FetchException failure) {
                    terminal.tell("chiasma: " + failure.getMessage());
                    code = 1;
                } catch (CancellationException stopped) {
                    terminal.warn("Stopped. The files that had arrived whole are kept.");
                    return INTERRUPTED;
                }
            }
        }
        return code;
    }

    private void get(DataFolder folder, Downloader downloader, Workers workers, Interruption interruption)
            throws IOException {
        if (folder.isReady() && !filesOnly) {
            terminal.note("The " + folder.set().makes() + " is there already, and is left as it is.");
        }
        terminal.watching(watched -> {
            Progress progress = interruption.over(watched);
            if (filesOnly) {
                folder.fetch(downloader, progress);
            } else {
                folder.get(downloader, workers, progress);
            }
            return folder;
        });
        if (!filesOnly && !folder.score().isEmpty()) {
            terminal.note(folder.score());
        }
        terminal.out().print((filesOnly ? folder.path() : folder.result()) + "\n");
        terminal.out().flush();
    }
}
