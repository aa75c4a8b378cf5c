package org.chiasma.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.CRC32;
import org.chiasma.project.aligning.TrainedAligner;
import org.chiasma.reorder.post.LatentParser;
import org.chiasma.reorder.post.ShiftReduceParser;
import org.chiasma.syntax.parser.TrainedParser;
import org.chiasma.task.Progress;
import org.chiasma.text.InputException;
import org.chiasma.text.Mutations;
import org.chiasma.translate.internal.order.OrderModel;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each kind of binary model, damaged at random. */
@Timeout(600)
class MutatedModelTest {
    private static final Path FIXTURES = Path.of("src/test/resources/org/chiasma/format-1");
    private static final int MUTATIONS = Integer.getInteger("chiasma.mutations", 20);
    private static final int[] LENGTHS = {-1, 0, 1, 1000, 1 << 20, 1 << 30, Integer.MAX_VALUE};

    @TempDir
    static Path folder;

    @BeforeAll
    static void unpack() throws IOException {
        WholeProject.unpack(folder);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "align-2/aligner.model",
                "align-3/aligner.model",
                "align-4/aligner.model",
                "align-5/aligner.model",
                "align-6/aligner.model",
                "align-7/aligner.model",
                "align-8/aligner.model",
                "learn-9/aligner.model",
                "induce-5/aligner.model",
                "parse-7/parser.model",
                "system-17/system/postorder.model",
                "system-18/system/postorder.model",
                "order/maxent-glue.model",
                "order/maxent-rules.model",
                "order/word-order.model",
                "order/phrase-boundaries.model"
            })
    void damageIsRefusedAndABodyThatMakesNoSenseCostsNoMoreThanADiagnostic(String name) throws IOException {
        byte[] intact = Files.readAllBytes((Files.exists(FIXTURES.resolve(name)) ? FIXTURES : folder).resolve(name));
        Path file = folder.resolve("mutated");
        assertThat(sealed(intact.clone())).isEqualTo(intact);
        for (int seed = 0; seed < MUTATIONS; seed++) {
            byte[] mutated = Mutations.of(intact, seed);
            if (!Arrays.equals(mutated, intact)) {
                Files.write(file, mutated);
                assertThatThrownBy(() -> load(name, file), "seed " + seed).isInstanceOf(InputException.class);
            }

            // Lengths and counts are thickest near the start.
            Random random = new Random(seed);
            int at = random.nextInt(Math.min(intact.length - 2 * Integer.BYTES, 200 << random.nextInt(14)));
            Files.write(
                    file,
                    sealed(ByteBuffer.wrap(intact.clone())
                            .putInt(at, LENGTHS[random.nextInt(LENGTHS.length)])
                            .array()));
            try {
                load(name, file);
            } catch (InputException refused) {
                assertThat(refused.diagnostic().file()).isEqualTo(file.toString());
            } catch (OutOfMemoryError huge) {
                throw new AssertionError("Seed " + seed + " at " + at, huge);
            }
        }
    }

    /** Makes the checksum fit, as it would if a faulty program had written the file. */
    private static byte[] sealed(byte[] model) {
        CRC32 checksum = new CRC32();
        checksum.update(model, 0, model.length - Integer.BYTES);
        return ByteBuffer.wrap(model)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(model.length - Integer.BYTES, (int) checksum.getValue())
                .array();
    }

    private static Object load(String name, Path file) throws IOException {
        return switch (name.replaceFirst("/.*", "")) {
            case "parse-7" -> TrainedParser.read(file);
            case "system-17" -> LatentParser.read(file);
            case "system-18" -> ShiftReduceParser.read(file);
            case "order" -> OrderModel.read(file, Progress.silent());
            default -> TrainedAligner.load(file);
        };
    }
}
