package org.chiasma.figure.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.chiasma.figure.Palette;
import org.chiasma.figure.Role;
import org.chiasma.task.Job;
import org.chiasma.task.Progress;

/**
 * Chapters as one HTML file that needs nothing else: its charts are inline SVG, and a click on a bar, a point or a number
 * shows the sentences behind it. The same chapters and installed fonts give the same bytes.
 */
public final class HtmlReport {
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
            """;
    private static final String DRAWER = """
            <aside id="drawer" hidden aria-label="Sentences"><header><div><h3 id="drawer-title"></h3><p id="drawer-count"></p></div>
            <button id="drawer-close" aria-label="Close" title="Close (Esc)">&#215;</button></header><div id="drawer-cases"></div></aside>
            """;

    private HtmlReport() {}

    /** Works the chapters out and returns the document. */
    public static String of(String title, List<Job<Chapter>> jobs, Progress progress) throws IOException {
        List<Chapter> chapters = new ArrayList<>();
        double share = 0.6 / jobs.size();
        for (Job<Chapter> job : jobs) {
            chapters.add(job.run(progress.part(chapters.size() * share, (chapters.size() + 1) * share)));
        }
        return document(title, chapters, progress.part("Collecting the sentences", 0.6, 1));
    }

    private static String document(String title, List<Chapter> chapters, Progress progress) throws IOException {
        EvidenceData data = new EvidenceData();
        StringBuilder contents = new StringBuilder();
        StringBuilder body = new StringBuilder();
        double count =
                chapters.stream().mapToInt(chapter -> chapter.pages().size()).sum();
        int number = 0;
        for (Chapter chapter : chapters) {
            CardMarkup markup = new CardMarkup(data, chapter, progress);
            contents.append(element("b", chapter.title()));
            body.append(element("h2", chapter.title())).append(element("p", chapter.summary()));
            for (Page page : chapter.pages()) {
                progress.report(number++ / count);
                contents.append("<a href=\"#page-" + number + "\">" + Html.escaped(page.title()) + "</a>");
                body.append("<section id=\"page-" + number + "\">").append(element("h3", page.title()));
                page.remarks().forEach(remark -> body.append("<p class=\"remark\">" + Html.escaped(remark) + "</p>"));
                body.append("<div class=\"cards\">\n");
                page.cards().forEach(card -> body.append(markup.of(card)));
                body.append("</div></section>\n");
            }
        }
        return HEAD + element("title", title)
                + "<style>:root{" + colours(Palette.LIGHT) + "}\n@media screen and (prefers-color-scheme:dark){:root{"
                + colours(Palette.DARK) + "}}\n" + resource("report.css") + "</style></head>\n<body><nav>" + contents
                + "</nav><main>" + element("h1", title)
                + element(
                        "p",
                        "Made by Chiasma. Click a bar, a point or a number for its sentences; up to "
                                + EvidenceData.MOST_CASES + " are kept for each.")
                + body + "</main>\n" + DRAWER
                + "<script id=\"data\" type=\"application/json\">" + data.json() + "</script>\n<script>"
                + resource("report.js") + "</script></body></html>\n";
    }

    private static String element(String tag, String text) {
        return "<" + tag + ">" + Html.escaped(text) + "</" + tag + ">\n";
    }

    private static String colours(Palette palette) {
        return Arrays.stream(Role.values())
                .map(role -> String.format(Locale.ROOT, "%s:#%06x;", Html.variable(role), palette.rgb(role)))
                .collect(Collectors.joining());
    }

    private static String resource(String name) throws IOException {
        try (InputStream in =
                requireNonNull(HtmlReport.class.getResourceAsStream("/org/chiasma/figure/" + name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
