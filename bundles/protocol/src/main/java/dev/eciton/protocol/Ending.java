package dev.eciton.protocol;

import java.net.ProtocolException;

/**
 * How a build ended.
 *
 * @param last whether the daemon now exits. The client then waits for the connection to close, so that the locks and
 *     ports that the build left are free when it returns.
 * @param inputPosition where the build stopped reading a file that is the client's standard input, or -1
 */
public record Ending(int code, boolean last, long inputPosition) {
    public Frame toFrame() {
        return Frame.of(Message.EXIT, String.valueOf(code), last ? "1" : "0", String.valueOf(inputPosition));
    }

    public static Ending from(Frame frame) throws ProtocolException {
        return new Ending((int) frame.number(0), frame.number(1) != 0, frame.number(2));
    }
}
