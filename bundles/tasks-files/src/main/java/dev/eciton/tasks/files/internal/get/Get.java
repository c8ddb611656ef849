package dev.eciton.tasks.files.internal.get;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.types.Resource;
import dev.eciton.types.ResourceCollection;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.mappers.FileNameMapper;
import dev.eciton.types.mappers.Mapper;
import dev.eciton.types.net.RedirectException;
import dev.eciton.types.net.UrlRequest;
import dev.eciton.types.options.MapperOption;
import dev.eciton.types.options.TakesMapper;
import dev.eciton.types.resources.URLProvider;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

@Doc("Downloads files from URLs.")
public final class Get extends Task implements TakesMapper {
    private final List<ResourceCollection> collections = new ArrayList<>();
    private final Map<String, String> headers = new LinkedHashMap<>();
    private final MapperOption mapper = new MapperOption();
    private @Nullable URL src;
    private @Nullable File dest;
    private boolean verbose;
    private boolean quiet;
    private boolean ignoreErrors;
    private boolean useTimestamp;
    private @Nullable String username;
    private @Nullable String password;
    private boolean authenticateOnRedirect;
    private long maxTime;
    private int retries = 3;
    private boolean skipExisting;
    private boolean httpUseCaches = true;
    private @Nullable String userAgent;
    private boolean tryGzipEncoding;

    @Doc("The URL.")
    public void setSrc(URL src) {
        this.src = src;
    }

    @Doc("The file, or the folder for several.")
    public void setDest(File dest) {
        this.dest = dest;
    }

    @Doc("Logs the progress, a dot for each 100 KB.")
    public void setVerbose(boolean verbose) {
        this.verbose = verbose;
    }

    @Doc("Logs errors only.")
    public void setQuiet(boolean quiet) {
        this.quiet = quiet;
    }

    @Doc("Logs a failure and goes on.")
    public void setIgnoreErrors(boolean ignoreErrors) {
        this.ignoreErrors = ignoreErrors;
    }

    @Doc("Downloads only what is newer than the file, and gives the file the server's time.")
    public void setUseTimestamp(boolean useTimestamp) {
        this.useTimestamp = useTimestamp;
    }

    @Doc("The user for basic authentication.")
    public void setUsername(String username) {
        this.username = username;
    }

    @Doc("The password for basic authentication. As in Ant, a missing user or password is sent as null.")
    public void setPassword(String password) {
        this.password = password;
    }

    @Doc("Sends the credentials to where a redirect leads too.")
    public void setAuthenticateOnRedirect(boolean authenticateOnRedirect) {
        this.authenticateOnRedirect = authenticateOnRedirect;
    }

    @Doc("The most seconds that one download may take. Default: no limit.")
    public void setMaxTime(long maxTime) {
        this.maxTime = maxTime;
    }

    @Doc("How many times to try after a fault of the network or the server. Default 3.")
    public void setRetries(int retries) {
        this.retries = retries;
    }

    @Doc("Leaves a file that exists.")
    public void setSkipExisting(boolean skipExisting) {
        this.skipExisting = skipExisting;
    }

    @Doc("Allows cached answers. Default true.")
    public void setHttpUseCaches(boolean httpUseCaches) {
        this.httpUseCaches = httpUseCaches;
    }

    @Doc("The User-Agent header. Default: the property ant.http.agent, or Ant's.")
    public void setUserAgent(String userAgent) {
        this.userAgent = userAgent;
    }

    @Doc("Accepts a compressed answer and unpacks it.")
    public void setTryGzipEncoding(boolean tryGzipEncoding) {
        this.tryGzipEncoding = tryGzipEncoding;
    }

    @Doc("URL resources to download.")
    public void add(ResourceCollection collection) {
        collections.add(collection);
    }

    @Doc("An HTTP header for each request.")
    public void addConfiguredHeader(Header header) {
        if (!header.name.isBlank() && !header.value.isBlank()) {
            headers.put(header.name.trim(), header.value.trim());
        }
    }

    @Doc("Gives the file's name from the URL.")
    @Override
    public Mapper createMapper() {
        return mapper.create(getProject());
    }

    @Override
    public MapperOption mapperOption() {
        return mapper;
    }

    @Override
    public void execute() {
        List<URL> urls = urls();
        if (dest == null) {
            throw new BuildException("<get> needs a dest");
        }
        if (retries <= 0) {
            throw new BuildException("retries counts the first attempt too, so it cannot be " + retries);
        }
        if (FileAccess.of(getProject()).isFile(dest.toPath()) && urls.size() > 1) {
            throw new BuildException(dest + " is a file, and " + urls.size() + " URLs need a folder");
        }
        FileNameMapper names = mapper.implementation();
        for (URL url : urls) {
            File target = urls.size() > 1 || dest.isDirectory() ? fileIn(dest, url, names) : dest;
            if (target != null) {
                download(url, target);
            }
        }
    }

    private List<URL> urls() {
        List<URL> urls = new ArrayList<>();
        if (src != null) {
            urls.add(src);
        }
        for (ResourceCollection collection : collections) {
            for (Resource resource : collection) {
                URLProvider provider = resource.as(URLProvider.class);
                if (provider == null) {
                    throw new BuildException(resource.toLongString() + " has no URL; use <copy> for it");
                }
                urls.add(provider.getURL());
            }
        }
        if (urls.isEmpty()) {
            throw new BuildException("<get> has no URL: set src, or nest a <url>");
        }
        return urls;
    }

    private @Nullable File fileIn(File folder, URL url, @Nullable FileNameMapper names) {
        if (names == null) {
            return new File(folder, new File(url.getPath()).getName());
        }
        String[] mapped = Objects.requireNonNullElse(names.mapFileName(url.toString()), new String[0]);
        if (mapped.length != 1) {
            log(
                    url + " is passed over, since the mapper gives it "
                            + (mapped.length == 0 ? "no name." : "several names."),
                    Project.MSG_WARN);
            return null;
        }
        return new File(folder, mapped[0]);
    }

    private void download(URL url, File target) {
        int level = quiet ? Project.MSG_VERBOSE : Project.MSG_INFO;
        if (skipExisting && FileAccess.of(getProject()).exists(target.toPath())) {
            getProject().getBuild().getRecorder().explain(target + " exists, and skipexisting is set");
            log("Destination already exists (skipping): " + target, level);
            return;
        }
        log("Getting: " + url, level);
        log("To: " + target, level);
        Download.Options options = new Download.Options(tryGzipEncoding, useTimestamp, retries);
        try {
            new Download(this, request(level), options, target, level, verbose && !quiet).run(url, maxTime);
        } catch (IOException e) {
            String message = "Cannot download " + url + " to " + target + ": "
                    + (e.getClass() == IOException.class || e instanceof RedirectException
                            ? e.getMessage()
                            : e.toString());
            if (!ignoreErrors) {
                throw new BuildException(message, e);
            }
            log(message, Project.MSG_WARN);
        }
    }

    private UrlRequest request(int level) {
        UrlRequest request = new UrlRequest(getProject())
                .authorization(authorization(), authenticateOnRedirect)
                .useCaches(httpUseCaches)
                .logRedirects(message -> log(message, level))
                .header("User-Agent", userAgent != null ? userAgent : defaultAgent());
        if (tryGzipEncoding) {
            request.header("Accept-Encoding", "gzip");
        }
        headers.forEach(request::header);
        return request;
    }

    /** Some servers choose their answer by it. */
    private String defaultAgent() {
        Matcher version = Pattern.compile("\\d+(\\.\\d+)+")
                .matcher(Objects.toString(getProject().getProperty("ant.version"), ""));
        return Objects.toString(
                getProject().getProperty("ant.http.agent"),
                version.find() ? "Apache Ant/" + version.group() : "Apache Ant");
    }

    private @Nullable String authorization() {
        return username == null && password == null
                ? null
                : "Basic "
                        + Base64.getEncoder()
                                .encodeToString((username + ":" + password).getBytes(StandardCharsets.UTF_8));
    }

    @Doc("An HTTP header.")
    public static final class Header {
        private String name = "";
        private String value = "";

        @Doc("The header's name.")
        public void setName(String name) {
            this.name = name;
        }

        @Doc("The header's value.")
        public void setValue(String value) {
            this.value = value;
        }
    }
}
