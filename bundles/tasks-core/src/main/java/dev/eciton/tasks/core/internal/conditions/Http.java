package dev.eciton.tasks.core.internal.conditions;

import dev.eciton.api.BuildException;
import dev.eciton.api.Condition;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.ProjectComponent;
import dev.eciton.tasks.core.internal.Attributes;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.MalformedURLException;
import java.net.ProtocolException;
import java.net.URL;
import java.net.URLConnection;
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
        String address = Attributes.required(url, "No url specified in http condition");
        log("Checking for " + address, Project.MSG_VERBOSE);
        try {
            URLConnection connection = new URL(address).openConnection();
            if (connection instanceof HttpURLConnection http) {
                int status = status(http);
                log("Result code for " + address + " was " + status, Project.MSG_VERBOSE);
                return status > 0 && status < errorsBeginAt;
            }
            connection.setUseCaches(false);
            connection.getInputStream().close();
            return true;
        } catch (MalformedURLException | IllegalArgumentException e) {
            throw new BuildException("Badly formed URL: " + address, e);
        } catch (IOException e) {
            log("No answer from " + address + ": " + e, Project.MSG_VERBOSE);
            return false;
        }
    }

    private int status(HttpURLConnection http) throws IOException {
        try {
            http.setRequestMethod(requestMethod.toUpperCase(Locale.ROOT));
        } catch (ProtocolException e) {
            throw new BuildException("Invalid HTTP protocol: " + requestMethod, e);
        }
        http.setInstanceFollowRedirects(followRedirects);
        http.setReadTimeout(Math.max(0, readTimeout));
        try {
            return http.getResponseCode();
        } finally {
            http.disconnect();
        }
    }
}
