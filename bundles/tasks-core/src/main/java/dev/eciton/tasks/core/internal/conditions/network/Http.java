package dev.eciton.tasks.core.internal.conditions.network;

import dev.eciton.api.BuildException;
import dev.eciton.api.Condition;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.ProjectComponent;
import dev.eciton.tasks.core.internal.Attributes;
import dev.eciton.types.net.RedirectException;
import dev.eciton.types.net.UrlRequest;
import dev.eciton.types.net.UrlResponse;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.MalformedURLException;
import java.net.ProtocolException;
import java.net.URL;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

@Doc("Holds if a URL answers without an error.")
public final class Http extends ProjectComponent implements Condition {
    private @Nullable String url;
    private int errorsBeginAt = 400;
    private String requestMethod = "GET";
    private boolean followRedirects = true;
    private int readTimeout;

    @Doc("The URL to request.")
    public void setUrl(String url) {
        this.url = url;
    }

    @Doc("The lowest status code that is an error; 400 by default.")
    public void setErrorsBeginAt(int errorsBeginAt) {
        this.errorsBeginAt = errorsBeginAt;
    }

    @Doc("The HTTP method; GET by default.")
    public void setRequestMethod(String requestMethod) {
        this.requestMethod = requestMethod;
    }

    @Doc("Whether to follow redirects; true by default.")
    public void setFollowRedirects(boolean followRedirects) {
        this.followRedirects = followRedirects;
    }

    @Doc("The milliseconds to wait for an answer; by default, no limit.")
    public void setReadTimeout(int readTimeout) {
        this.readTimeout = readTimeout;
    }

    @Override
    public boolean eval() {
        String address = Attributes.required(url, "<http> needs the attribute url");
        log("Checking for " + address, Project.MSG_VERBOSE);
        UrlRequest request = new UrlRequest(getProject())
                .method(requestMethod.toUpperCase(Locale.ROOT))
                .followRedirects(followRedirects)
                .readTimeout(Math.max(0, readTimeout));
        try (UrlResponse response = request.send(new URL(address))) {
            log("Result code for " + address + " was " + response.status(), Project.MSG_VERBOSE);
            return !response.isHttp() || (response.status() > 0 && response.status() < errorsBeginAt);
        } catch (MalformedURLException | IllegalArgumentException e) {
            throw new BuildException("url=\"" + address + "\" is no URL: " + e.getMessage(), e);
        } catch (RedirectException e) {
            // The server has answered, with a redirect that leads nowhere.
            log(String.valueOf(e.getMessage()), Project.MSG_VERBOSE);
            return e.hasLocation() && HttpURLConnection.HTTP_MOVED_TEMP < errorsBeginAt;
        } catch (ProtocolException e) {
            throw new BuildException(
                    "requestmethod=\"" + requestMethod + "\" is no HTTP method, such as GET or HEAD", e);
        } catch (IOException e) {
            log("No answer from " + address + ": " + e, Project.MSG_VERBOSE);
            return false;
        }
    }
}
