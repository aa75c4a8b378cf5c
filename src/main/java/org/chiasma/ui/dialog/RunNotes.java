package org.chiasma.ui.dialog;

import java.util.List;
import java.util.stream.Collectors;
import org.chiasma.project.Run;
import org.chiasma.ui.control.ReadingReport;
import org.chiasma.ui.state.Messages;

/** Brings what a finished run has to say to the user's notice. */
public final class RunNotes {
    private static final int SHOWN = 4;

    private RunNotes() {}

    /** Shows a run's notes, but for the first {@code routine}, which are not news. */
    public static void show(Messages messages, Run run, int routine) {
        List<String> notes =
                run.notes().stream().skip(routine).map(ReadingReport::worded).toList();
        String more = notes.size() > SHOWN ? "\nThe Project view has the rest." : "";
        if (!notes.isEmpty()) {
            messages.notice("notes", notes.stream().limit(SHOWN).collect(Collectors.joining("\n")) + more);
        }
    }
}
