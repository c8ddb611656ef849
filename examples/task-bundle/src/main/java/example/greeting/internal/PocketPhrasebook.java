package example.greeting.internal;

import example.greeting.Phrasebook;
import java.util.Map;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** An ordinary OSGi service, which knows nothing of Eciton. */
@Component
public final class PocketPhrasebook implements Phrasebook {
    private static final Map<String, String> GREETINGS = Map.of("en", "Hello", "fr", "Bonjour", "de", "Hallo");

    @Override
    public Optional<String> greeting(String language) {
        return Optional.ofNullable(GREETINGS.get(language));
    }
}
