package dev.eciton.cache.internal.key;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class RootsTest {
    private final Roots one = new Roots(List.of(Path.of("/w/one/sub"), Path.of("/w/one")), List.of(Path.of("/home/a")));
    private final Roots two = new Roots(List.of(Path.of("/two/sub"), Path.of("/two")), List.of(Path.of("/home/b")));

    @Test
    void aTextMovesToAnotherCheckout() {
        assertThat(two.local(one.portable("/w/one/sub/a:/w/one/lib -I/x \"/home/a\" \0" + "0")))
                .isEqualTo("/two/sub/a:/two/lib -I/x \"/home/b\" \0" + "0");
    }

    @Test
    void aLongerNameIsAnotherFolder() {
        String text = "/w/one2/a /other/w/one /w/one.txt";
        assertThat(one.portable(text)).isEqualTo(text);
    }

    @Test
    void aShortFolderIsNoPackageOrElement() {
        Roots container = new Roots(List.of(Path.of("/app")), List.of(Path.of("/root")));
        assertThat(container.occurIn("com/acme/app/Main <root></root>")).isFalse();
        assertThat(List.of("/app", "-I/app/x", "file:/root/x", "com/app/A /app"))
                .allMatch(container::occurIn);
    }

    @Test
    void theJdkAndHiddenFoldersAtHomeBelongToTheMachine() {
        Roots roots = new Roots(List.of(Path.of("/home/a/w")), List.of(Path.of("/jdk"), Path.of("/home/a")));
        assertThat(List.of("/jdk/lib/x", "/home/a/.m2/x.jar")).allMatch(file -> roots.isInstalled(Path.of(file)));
        assertThat(List.of("/jdk2/x", "/home/a/other/x", "/home/a/w/.x"))
                .noneMatch(file -> roots.isInstalled(Path.of(file)));
    }

    @Test
    void anInputOutsideTheCheckoutGoesByItsName() {
        assertThat(one.nameOf(Path.of("/home/a/.m2/x.jar"))).isEqualTo(two.nameOf(Path.of("/opt/x.jar")));
        assertThat(one.nameOf(Path.of("/w/one/a/X.java"))).isNotEqualTo(one.nameOf(Path.of("/w/one/b/X.java")));
    }
}
