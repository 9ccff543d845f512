package org.galnav.cli.decode;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import org.galnav.api.GalnavException;
import org.galnav.api.NoResultException;
import org.galnav.api.format.MessageFormat;
import org.galnav.api.page.Channel;
import org.galnav.api.page.Page;
import org.galnav.api.page.SymbolOrigin;
import org.galnav.api.pipeline.DecodeListener;
import org.galnav.cli.CsvRow;
import org.galnav.cli.Output;
import org.galnav.cli.Terminal;
import org.jspecify.annotations.Nullable;

/** Writes {@code decode --pages} as the pages come. With no file it does nothing. */
final class PageTable implements DecodeListener, AutoCloseable {
    private static final String HEADER =
            "channel,satellite,format,signal,gps_week,tow,symbol_index,polarity,crc,rescued,type,hex,combined";

    private final @Nullable Path path;
    private final @Nullable Output file;
    private final CsvRow row;
    private final Terminal terminal;
    private final FormatNames formats;
    private @Nullable GalnavException failure;
    private boolean empty = true;

    PageTable(@Nullable Path path, Terminal terminal, List<MessageFormat> formats) {
        this.path = path;
        this.file = path == null ? null : terminal.create(path);
        this.row = new CsvRow(file == null ? Writer.nullWriter() : file.writer());
        this.terminal = terminal;
        this.formats = new FormatNames(formats);
    }

    /** A full disk costs this file only: decoding goes on for the other outputs. */
    @Override
    public void page(Page page) {
        if (file == null || failure != null) {
            return;
        }
        try {
            if (empty) {
                row.plain(HEADER).end();
            }
            write(page);
            empty = false;
        } catch (IOException e) {
            failure = GalnavException.ofFile(String.valueOf(path), "write", e);
        }
    }

    /** Puts the file in place, unless there was no page to write. */
    void commit() {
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

    private void write(Page page) throws IOException {
        Channel channel = page.channel();
        SymbolOrigin symbols = page.symbols();
        OptionalInt type = page.header().type();
        row.text(channel.id())
                .plain(Objects.toString(channel.satellite(), ""))
                .text(formats.certain(channel, page.format()))
                .plain(Objects.toString(channel.signal(), ""))
                .plain(page.time()
                        .map(time -> time.gpsWeek() + "," + CsvRow.tow(time))
                        .orElse(","))
                .plain(symbols == null ? "," : symbols.index() + (symbols.inverted() ? ",-1" : ",+1"))
                .plain(page.valid() ? "Y" : "N")
                .plain(page.rescued() ? "Y" : "N")
                .plain(type.isPresent() ? Integer.toString(type.getAsInt()) : "")
                .plain(page.bits().toHex())
                .plain(page.combined() ? "Y" : "N")
                .end();
    }
}
