package dev.eciton.itests.launcher;

import org.junit.jupiter.api.Tag;

@Tag("slow")
class DaemonWithJavaClientIT extends DaemonIT {
    @Override
    String client() {
        return "java";
    }
}
