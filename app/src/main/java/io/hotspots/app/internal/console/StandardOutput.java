package io.hotspots.app.internal.console;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;

/** A reader that stops early, as {@code head} does, must not cost the files of --out. Any other fault is passed on. */
final class StandardOutput extends FileOutputStream {
    private boolean readerLeft;

    StandardOutput() {
        super(FileDescriptor.out);
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
        try {
            if (!readerLeft) {
                super.write(bytes, from, length);
            }
        } catch (IOException e) {
            readerLeft = isBrokenPipe(String.valueOf(e.getMessage()));
            if (!readerLeft) {
                throw e;
            }
        }
    }

    /** Java gives no error number, only the system's words in the user's language. A pipe of our own teaches us those. */
    private static boolean isBrokenPipe(String message) throws IOException {
        if (File.separatorChar == '\\') {
            // On Windows, Java's own pipes are sockets, which fail in other words.
            return message.contains("pipe");
        }
        Pipe pipe = Pipe.open();
        pipe.source().close();
        try (Pipe.SinkChannel sink = pipe.sink()) {
            sink.write(ByteBuffer.allocate(1));
            return false;
        } catch (IOException broken) {
            return message.equals(broken.getMessage());
        }
    }
}
