package dev.eciton.cache.internal.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.eciton.cache.internal.store.Blob;
import dev.eciton.types.state.Digest;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ProtocolTest {
    private final Blob blob = new Blob(Digest.of("a"), 300);
    private final ActionResult result = new ActionResult(Map.of("0/a", blob), new Blob(Digest.of("b"), 0));

    @Test
    void theMessageHasTheFieldsOfTheRemoteExecutionApi() {
        String expected = "\022\114" + "\012\0030/a" + "\022\105\012\100" + Digest.of("a") + "\020\254\002"
                + "\062\102\012\100" + Digest.of("b");
        assertThat(new String(result.encode(), StandardCharsets.ISO_8859_1)).isEqualTo(expected);
    }

    @Test
    void fieldsThatAServerAddsArePassedOver() throws IOException {
        ByteArrayOutputStream message = new ByteArrayOutputStream();
        message.writeBytes(result.encode());
        message.writeBytes(new byte[] {0x4A, 3, 0x0A, 1, 'w', 0x20, 0});
        assertThat(ActionResult.decode(message.toByteArray())).isEqualTo(result);
    }

    @Test
    void aMessageThatIsCutShortOrRandomIsRefused() {
        byte[] whole = result.encode();
        Random random = new Random(1);
        for (int length = 0; length < whole.length; length++) {
            byte[] part = Arrays.copyOf(whole, length);
            assertThatThrownBy(() -> ActionResult.decode(part)).isInstanceOf(IOException.class);
            random.nextBytes(part);
            assertThatThrownBy(() -> ActionResult.decode(part)).isInstanceOf(IOException.class);
        }
    }

    @Test
    void dataThatReadsAsEndlessSmallFieldsIsRefused() {
        byte[] message = Arrays.copyOf(result.encode(), 1 << 20);
        Arrays.fill(message, result.encode().length, message.length, (byte) 'x');
        assertThatThrownBy(() -> ActionResult.decode(message)).hasRootCauseMessage("too many fields");
    }

    @Test
    void netrcGivesTheHostsLoginOrTheDefault() {
        String text = """
                # a comment, machine cache
                machine other login o password p
                macdef init
                machine cache login wrong password wrong

                machine Cache
                  login me password "two \\"words\\""
                default login anonymous password any
                """;
        assertThat(Netrc.find(text, "cache")).contains(new Netrc.Login("me", "two \"words\""));
        assertThat(Netrc.find(text, "unknown")).contains(new Netrc.Login("anonymous", "any"));
        assertThat(Netrc.find("machine other login o", "cache")).isEmpty();
    }

    @Test
    void anEndpointShowsNoPassword() {
        Endpoint endpoint = Endpoint.of("https://me:pass%40word@build_cache:8080/team/", Map.of());
        assertThat(endpoint).hasToString("https://build_cache:8080/team");
        assertThat(Credentials.secrets(Map.of(), endpoint)).containsExactly("pass@word");
    }
}
