package io.hotspots.app.internal.console;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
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
        OutputStream pipe = pipeWithoutReader();
        try (pipe) {
            pipe.write(0);
            pipe.flush();
            return false;
        } catch (IOException broken) {
            return message.equals(broken.getMessage());
        }
    }

    /** On Windows, Java's own pipes are sockets, which fail in other words than the input of a process that has ended. */
    private static OutputStream pipeWithoutReader() throws IOException {
        if (File.separatorChar == '\\') {
            return new ProcessBuilder("cmd", "/d", "/c", "exit")
                    .start()
                    .onExit()
                    .join()
                    .getOutputStream();
        }
        Pipe pipe = Pipe.open();
        pipe.source().close();
        return Channels.newOutputStream(pipe.sink());
    }
}
