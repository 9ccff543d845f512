package org.galnav.api.format;

/**
 * How pages make up sub-frames and frames on one signal.
 *
 * @param pagesPerSubframe the pages in a sub-frame
 * @param subframesPerFrame the sub-frames in a frame
 * @param startSecond the time of week, s, at which a frame's first page starts, modulo the length of a frame
 * @param counted whether a page's type is its number in the frame, from 1; if not, pages are placed by their time
 */
public record FrameLayout(int pagesPerSubframe, int subframesPerFrame, int startSecond, boolean counted) {
    /** The pages in a frame. */
    public int pagesPerFrame() {
        return pagesPerSubframe * subframesPerFrame;
    }
}
