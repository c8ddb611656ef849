package dev.eciton.types.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.DataInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavedStateTest {
    @TempDir
    Path folder;

    @Test
    void aDigestIsSha256() {
        String abc = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";
        assertThat(Digest.of("abc")).hasToString(abc).isEqualTo(Digest.parse(abc));
    }

    @Test
    void valuesDoNotRunTogether() {
        assertThat(Digest.builder().add("ab").add("c").build())
                .isNotEqualTo(Digest.builder().add("a").add("bc").build());
    }

    @Test
    void anEditThatKeepsSizeAndTimeIsSeen() throws Exception {
        Path file = Files.writeString(folder.resolve("a"), "one");
        FileTime time = Files.getLastModifiedTime(file);
        while (!FileStamp.of(file).isSettled(System.currentTimeMillis())) {
            Thread.sleep(10);
        }
        FileDigests digests = new FileDigests();
        for (String text : new String[] {"one", "two", "six"}) {
            assertThat(digests.digest(file)).isEqualTo(Digest.of(Files.readString(file)));
            Files.setLastModifiedTime(Files.writeString(file, text), time);
        }
        assertThat(digests.digest(file)).isEqualTo(Digest.of("six"));
    }

    @Test
    void stateThatIsDamagedOrOfAnotherVersionIsMissing() throws IOException {
        Path path = folder.resolve("deep/state");
        StateFile file = new StateFile(path, 1);
        assertThat(file.load(DataInput::readUTF)).isEmpty();
        file.save(out -> out.writeUTF("saved"));
        assertThat(file.load(DataInput::readUTF)).contains("saved");
        assertThat(new StateFile(path, 2).load(DataInput::readUTF)).isEmpty();
        byte[] whole = Files.readAllBytes(path);
        for (int i = 0; i < whole.length; i++) {
            byte[] damaged = whole.clone();
            damaged[i] ^= 1;
            Files.write(path, damaged);
            assertThat(file.load(DataInput::readUTF)).isEmpty();
            Files.write(path, Arrays.copyOf(whole, i));
            assertThat(file.load(DataInput::readUTF)).isEmpty();
        }
    }
}
