package org.galnav.report.run;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.galnav.api.TimeSpan;
import org.galnav.api.pipeline.ChannelSummary;
import org.galnav.api.pipeline.Problem;
import org.galnav.api.pipeline.SourceSummary;
import org.galnav.api.record.Almanac;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.NavRecord;
import org.galnav.report.html.Figures;
import org.galnav.report.html.Html;
import org.galnav.report.html.HtmlPage;
import org.galnav.report.html.Table;

/** The counts of a run: its headline figures, and the tables of its files, channels and problems. */
final class RunSummary {
    private static final int FILES_NAMED = 3;

    private final List<SourceSummary> sources;
    private final List<ChannelSummary> channels;

    RunSummary(List<SourceSummary> sources) {
        this.sources = sources;
        channels =
                sources.stream().flatMap(source -> source.channels().stream()).toList();
    }

    String subtitle() {
        String files = sources.size() > FILES_NAMED
                ? sources.size() + " files"
                : sources.stream().map(SourceSummary::name).collect(Collectors.joining(", "));
        return files
                + span().map(span -> " · " + span.from() + " to " + span.to() + " GST")
                        .orElse("");
    }

    /** That of the pages with known times. */
    Optional<TimeSpan> span() {
        return channels.stream()
                .flatMap(channel -> Stream.ofNullable(channel.span()))
                .reduce(TimeSpan::union);
    }

    void addFigures(HtmlPage page, Collection<? extends NavRecord> records, long combinedPages) {
        long satellites = Stream.concat(
                        channels.stream().map(channel -> channel.channel().satellite()),
                        records.stream().map(record -> record instanceof Ephemeris set ? set.satellite() : null))
                .filter(Objects::nonNull)
                .distinct()
                .count();
        Figures figures = new Figures()
                .add("satellites", satellites)
                .add("channels", channels.size())
                .add("valid pages", pages(ChannelSummary.PageCounts::valid))
                .add("of them rescued", pages(ChannelSummary.PageCounts::rescued));
        if (combinedPages > 0) {
            figures.add("of those combined", combinedPages);
        }
        figures.add("failed pages", pages(ChannelSummary.PageCounts::failed))
                .add(
                        "ephemerides",
                        records.stream().filter(Ephemeris.class::isInstance).count())
                .add(
                        "almanacs",
                        records.stream().filter(Almanac.class::isInstance).count());
        page.section("Summary", "", figures);
    }

    private long pages(ToLongFunction<ChannelSummary.PageCounts> count) {
        return channels.stream().map(ChannelSummary::pages).mapToLong(count).sum();
    }

    void addTables(HtmlPage page, List<Problem> problems) {
        if (!channels.isEmpty()) {
            page.section("Channels", "", channelTable());
        }
        page.section("Files", "", fileTable());
        if (!problems.isEmpty()) {
            long all = sources.stream().mapToLong(SourceSummary::problems).sum();
            page.section(
                    "Problems",
                    all > problems.size() ? "The first " + problems.size() + " of " + Html.count(all) + "." : "",
                    new Table<>(problems)
                            .column("file", Problem::source)
                            .column("place", Problem::place)
                            .column("cause", Problem::cause));
        }
    }

    private Table<ChannelSummary> channelTable() {
        return new Table<ChannelSummary>(channels)
                .column("file", row -> row.channel().source())
                .column(
                        "channel",
                        row -> row.channel().id() + (row.copyOf() == null ? "" : ", copy of " + row.copyOf()))
                .column("satellite", row -> row.channel().satellite())
                .column("signal", row -> row.channel().signal())
                .column("format", ChannelSummary::format)
                .column("symbols", row -> row.symbols() == 0 ? null : Html.count(row.symbols()))
                .column("valid", row -> Html.count(row.pages().valid()))
                .column("rescued", row -> Html.count(row.pages().rescued()))
                .column("failed", row -> Html.count(row.pages().failed()));
    }

    private Table<SourceSummary> fileTable() {
        return new Table<SourceSummary>(sources)
                .column("file", SourceSummary::name)
                .column("read as", SourceSummary::input)
                .column("problems", source -> Html.count(source.problems()))
                .column(
                        "passed over",
                        source -> source.skipped().entrySet().stream()
                                .map(reason -> Html.count(reason.getValue()) + " × " + reason.getKey())
                                .collect(Collectors.joining(", ")));
    }
}
