package dev.eciton.cache.internal.outputs;

import dev.eciton.cache.internal.key.NotStorableException;
import dev.eciton.cache.internal.key.Roots;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What an output is searched for as it is read. The texts have one character for each byte of their UTF-8 form. */
record ContentSearch(List<String> roots, List<String> secrets, int overlap) {
    static ContentSearch of(List<String> roots, List<String> secrets) {
        List<String> rootBytes = asBytes(roots);
        List<String> secretBytes = asBytes(secrets);
        int longest = Stream.concat(rootBytes.stream(), secretBytes.stream())
                .mapToInt(String::length)
                .max()
                .orElse(0);
        return new ContentSearch(rootBytes, secretBytes, longest);
    }

    private static List<String> asBytes(List<String> texts) {
        return texts.stream()
                .map(text -> new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1))
                .toList();
    }

    Reading reading(Path file, InputStream content) {
        return new Reading(this, file, content);
    }

    /** A file's content. Reading a secret fails with a {@link NotStorableException}. */
    static final class Reading extends InputStream {
        private final ContentSearch search;
        private final Path file;
        private final InputStream content;
        private String tail = "";
        private boolean namesARoot;

        private Reading(ContentSearch search, Path file, InputStream content) {
            this.search = search;
            this.file = file;
            this.content = content;
        }

        boolean namesARoot() {
            return namesARoot;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = content.read(buffer, offset, length);
            if (count > 0) {
                String text = tail.concat(new String(buffer, offset, count, StandardCharsets.ISO_8859_1));
                for (String root : search.roots()) {
                    namesARoot = namesARoot || Roots.isNamedIn(text, root);
                }
                for (String secret : search.secrets()) {
                    if (text.contains(secret)) {
                        throw new NotStorableException(file + " holds the shared cache's credentials");
                    }
                }
                tail = text.substring(Math.max(0, text.length() - search.overlap()));
            }
            return count;
        }
    }
}
