package example.greeting.internal;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Task;
import dev.eciton.api.library.Defines;
import example.greeting.Phrasebook;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;

/** The prototype scope gives each element of a build file an instance of its own. */
@Component(service = Task.class, scope = ServiceScope.PROTOTYPE)
@Defines(name = "greet", namespace = "urn:example:greeting")
@Doc("Greets someone.")
public final class Greet extends Task {
    @Reference
    private Phrasebook phrasebook;

    private @Nullable String name;
    private String language = "en";

    @Doc("Whom to greet. Required.")
    public void setName(String name) {
        this.name = name;
    }

    @Doc("The code of the language. Default en.")
    public void setLanguage(String language) {
        this.language = language;
    }

    @Override
    public void execute() {
        if (name == null) {
            throw new BuildException("greet needs a name");
        }
        String greeting = phrasebook
                .greeting(language)
                .orElseThrow(() -> new BuildException("There is no greeting in \"" + language + "\""));
        log(greeting + ", " + name + "!");
    }
}
