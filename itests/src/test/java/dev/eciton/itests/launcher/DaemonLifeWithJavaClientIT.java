package dev.eciton.itests.launcher;

import org.junit.jupiter.api.Tag;

@Tag("slow")
class DaemonLifeWithJavaClientIT extends DaemonLifeIT {
    @Override
    String client() {
        return "java";
    }
}
