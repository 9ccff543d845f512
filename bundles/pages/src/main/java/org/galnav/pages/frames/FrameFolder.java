package org.galnav.pages.frames;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.galnav.api.GalnavException;
import org.galnav.api.NoResultException;
import org.galnav.api.export.AtomicFile;
import org.galnav.api.format.MessageFormat;
import org.galnav.api.page.Channel;
import org.galnav.api.page.Page;
import org.galnav.api.recording.FrameWriter;
import org.jspecify.annotations.Nullable;

/** The frame files of one run: two for each channel. */
final class FrameFolder implements FrameWriter.FrameFiles {
    private static final int MAX_OPEN_CHANNELS = 256;
    private static final int MAX_NAME_LENGTH = 100;

    private final Path folder;
    private final Consumer<Path> check;
    private final Map<String, MessageFormat> formats;
    private final Map<List<Object>, ChannelFrames> open = new LinkedHashMap<>();
    private final List<AtomicFile> drafts = new ArrayList<>();
    private final Set<String> names = new HashSet<>();
    private String source = "";
    private long unplaced;
    private @Nullable GalnavException failure;

    FrameFolder(Path folder, Consumer<Path> check, List<MessageFormat> formats) {
        this.folder = folder;
        this.check = check;
        this.formats = formats.stream().collect(Collectors.toMap(MessageFormat::name, format -> format));
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
        } catch (FileAlreadyExistsException e) {
            throw new GalnavException(folder + ": cannot write: it is not a folder", e);
        } catch (IOException e) {
            throw GalnavException.ofFile(folder, "write", e);
        }
    }

    @Override
    public void page(Page page) {
        MessageFormat format = formats.get(page.format());
        if (format == null) {
            return;
        }
        attempt(() -> {
            if (!source.equals(page.channel().source())) {
                commitOpen();
                source = page.channel().source();
            }
            List<Object> key = List.of(page.channel(), format.name());
            ChannelFrames frames = open.computeIfAbsent(key, first -> begin(page.channel(), format));
            unplaced += frames.add(page) ? 0 : 1;
        });
    }

    @Override
    public long commit() {
        attempt(this::commitOpen);
        if (failure != null) {
            throw failure;
        }
        if (names.isEmpty()) {
            throw new NoResultException(folder + ": no frames written: the input holds no page");
        }
        return unplaced;
    }

    @Override
    public void close() {
        drafts.forEach(AtomicFile::close);
        drafts.clear();
        open.clear();
    }

    /** A full disk costs these files only: decoding goes on for the other outputs. */
    private void attempt(Writing writing) {
        try {
            if (failure == null) {
                writing.run();
            }
        } catch (IOException e) {
            failure = GalnavException.ofFile(folder, "write", e);
        } catch (GalnavException e) {
            failure = e;
        }
    }

    private ChannelFrames begin(Channel channel, MessageFormat format) {
        if (open.size() >= MAX_OPEN_CHANNELS) {
            throw new GalnavException(source + ": frame files are limited to " + MAX_OPEN_CHANNELS + " channels");
        }
        String name = uniqueName(channel);
        Writer frames = draft(folder.resolve(name + ".frames.txt"));
        return new ChannelFrames(format, channel.signal(), frames, draft(folder.resolve(name + ".subframes.txt")));
    }

    private Writer draft(Path path) {
        check.accept(path);
        AtomicFile file = AtomicFile.create(path);
        drafts.add(file);
        return file.writer();
    }

    private void commitOpen() throws IOException {
        for (ChannelFrames frames : open.values()) {
            frames.end();
        }
        drafts.forEach(AtomicFile::commit);
        close();
    }

    /** The source's name, the channel's and the satellite's, in characters that every file system takes. */
    private String uniqueName(Channel channel) {
        String file = source.substring(Math.max(source.lastIndexOf('/'), source.lastIndexOf('\\')) + 1);
        String name = file.replaceFirst("(?i)(?<=.)\\.\\w+(\\.gz)?$", "");
        name = name.substring(0, Math.min(name.length(), MAX_NAME_LENGTH));
        name += file.startsWith(channel.id()) && channel.id().contains(".") ? "" : "_" + channel.id();
        String satellite = Objects.toString(channel.satellite(), "");
        String safe = (name.contains(satellite) ? name : name + "_" + satellite).replaceAll("[^A-Za-z0-9-]", "_");
        String unique = safe;
        for (int n = 2; !names.add(unique.toLowerCase(Locale.ROOT)); n++) {
            unique = safe + "-" + n;
        }
        return unique;
    }

    private interface Writing {
        void run() throws IOException;
    }
}
