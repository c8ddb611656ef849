package dev.eciton.tasks.core.internal.conditions.network;

import dev.eciton.api.BuildException;
import dev.eciton.api.Condition;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.ProjectComponent;
import java.io.IOException;
import java.net.InetAddress;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.UnknownHostException;

@Doc("Holds if a host answers a probe.")
public final class IsReachable extends ProjectComponent implements Condition {
    private String host = "";
    private String url = "";
    private int timeout = 30;

    @Doc("The host.")
    public void setHost(String host) {
        this.host = host;
    }

    @Doc("A URL that names the host.")
    public void setUrl(String url) {
        this.url = url;
    }

    @Doc("The seconds to wait; 30 by default.")
    public void setTimeout(int timeout) {
        this.timeout = timeout;
    }

    @Override
    public boolean eval() {
        if (host.isEmpty() == url.isEmpty()) {
            throw new BuildException(
                    host.isEmpty()
                            ? "<isreachable> needs the attribute host or url"
                            : "<isreachable> has both host and url: remove one");
        }
        if (timeout < 0) {
            throw new BuildException("timeout=\"" + timeout + "\" is negative: give a number of seconds");
        }
        String name = url.isEmpty() ? host : hostOfUrl();
        getProject().getBuild().getRecorder().incomplete("probes the host " + name);
        log("Probing host " + name, Project.MSG_VERBOSE);
        try {
            boolean reachable =
                    InetAddress.getByName(name).isReachable((int) Math.min(Integer.MAX_VALUE, timeout * 1000L));
            log("host is" + (reachable ? "" : " not") + " reachable", Project.MSG_VERBOSE);
            return reachable;
        } catch (UnknownHostException e) {
            log(name + " counts as unreachable, since no address has that name.");
        } catch (IOException e) {
            log(name + " counts as unreachable: " + e);
        }
        return false;
    }

    private String hostOfUrl() {
        try {
            String name = new URL(url).getHost();
            if (name == null || name.isEmpty()) {
                throw new BuildException("url=\"" + url + "\" names no host");
            }
            return name;
        } catch (MalformedURLException e) {
            throw new BuildException("url=\"" + url + "\" is no URL: " + e.getMessage(), e);
        }
    }
}
