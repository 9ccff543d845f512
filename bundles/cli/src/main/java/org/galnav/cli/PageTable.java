package org.galnav.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import org.galnav.api.GalnavException;
import org.galnav.api.NoResultException;
import org.galnav.api.export.AtomicFile;
import org.galnav.api.format.MessageFormat;
import org.galnav.api.page.Channel;
import org.galnav.api.page.Page;
import org.galnav.api.page.SymbolOrigin;
import org.galnav.api.pipeline.DecodeListener;
import org.jspecify.annotations.Nullable;

/** Writes {@code decode --pages} as the pages come. With no file it does nothing. */
final class PageTable implements DecodeListener, AutoCloseable {
    private static final String HEADER =
            "channel,satellite,format,signal,gps_week,tow,symbol_index,polarity,crc,rescued,type,hex\n";

    private final @Nullable Path path;
    private final @Nullable AtomicFile file;
    private final FormatNames formats;
    private @Nullable GalnavException failure;
    private boolean empty = true;

    PageTable(@Nullable Path path, List<MessageFormat> formats) {
        this.path = path;
        this.file = path == null ? null : AtomicFile.create(path);
        this.formats = new FormatNames(formats);
    }

    /** A full disk costs this file only: decoding goes on for the other outputs. */
    @Override
    public void page(Page page) {
        if (file == null || failure != null) {
            return;
        }
        try {
            file.writer().append(empty ? HEADER : "").append(row(page)).append('\n');
            empty = false;
        } catch (IOException e) {
            failure = GalnavException.ofFile(String.valueOf(path), "write", e);
        }
    }

    /** Puts the file in place, unless there was no page to write. */
    void commit(Terminal terminal) {
        try {
            if (failure != null) {
                terminal.fail(failure);
            } else if (file != null && empty) {
                terminal.fail(new NoResultException(path + ": not written: the input holds no page"));
            } else if (file != null) {
                file.commit();
            }
        } catch (GalnavException e) {
            terminal.fail(e);
        }
    }

    @Override
    public void close() {
        if (file != null) {
            file.close();
        }
    }

    private String row(Page page) {
        Channel channel = page.channel();
        SymbolOrigin symbols = page.symbols();
        OptionalInt type = page.header().type();
        return String.join(
                ",",
                Csv.text(channel.id()),
                Objects.toString(channel.satellite(), ""),
                Csv.text(Objects.toString(formats.certain(channel, page.format()), "")),
                Objects.toString(channel.signal(), ""),
                page.time().map(time -> time.gpsWeek() + "," + Csv.tow(time)).orElse(","),
                symbols == null ? "," : symbols.index() + (symbols.inverted() ? ",-1" : ",+1"),
                page.valid() ? "Y" : "N",
                page.rescued() ? "Y" : "N",
                type.isPresent() ? Integer.toString(type.getAsInt()) : "",
                page.bits().toHex());
    }
}
