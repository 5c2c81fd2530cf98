package entropio.recipes;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import entropio.Entropio;
import entropio.error.CorruptDataException;
import entropio.testing.Recipe;
import entropio.testing.Samples;
import io.netty.bootstrap.Bootstrap;
import io.netty.bootstrap.ServerBootstrap;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.embedded.EmbeddedChannel;
import io.netty.channel.nio.NioIoHandler;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.channel.socket.nio.NioSocketChannel;
import io.netty.handler.codec.LengthFieldBasedFrameDecoder;
import io.netty.handler.codec.LengthFieldPrepender;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NettyIT {
    private static final byte[] TEXT = Samples.text(2000, 1);
    private static final String CLOSED = "closed";

    private static URLClassLoader recipes;

    @BeforeAll
    static void compile(@TempDir Path classes) throws IOException {
        recipes = Recipe.compile("Netty", classes);
    }

    @AfterAll
    static void release() throws IOException {
        recipes.close();
    }

    /** Each message waits for the echo of the last, so one that a flush left behind would never come. */
    @Test
    void flushedMessagesCrossLoopbackOneAtATime() throws Exception {
        var loop = new MultiThreadIoEventLoopGroup(1, NioIoHandler.newFactory());
        try {
            var server = new Peer(true);
            Channel listener = new ServerBootstrap()
                    .group(loop)
                    .channel(NioServerSocketChannel.class)
                    .childHandler(server)
                    .bind("127.0.0.1", 0)
                    .sync()
                    .channel();
            var client = new Peer(false);
            Channel connection = new Bootstrap()
                    .group(loop)
                    .channel(NioSocketChannel.class)
                    .handler(client)
                    .connect(listener.localAddress())
                    .sync()
                    .channel();
            for (byte[] message :
                    List.of(new byte[1], TEXT, new byte[0], Samples.noise(300_000, 2), new byte[3_000_000], TEXT)) {
                connection.writeAndFlush(Unpooled.wrappedBuffer(message)).sync();
                assertThat(client.events.poll(1, MINUTES)).isEqualTo(message);
            }
            connection.close().sync();
            assertThat(server.events.poll(1, MINUTES)).isEqualTo(CLOSED);
        } finally {
            loop.shutdownGracefully(0, 1, MINUTES).sync();
        }
    }

    @Test
    void wireCarriesOneMemberInWhichARepeatedMessageIsCheap() throws Exception {
        assertThat(Entropio.decompress(sent(TEXT, TEXT))).isEqualTo(Samples.join(TEXT, TEXT));
        assertThat(sent(TEXT, TEXT)).hasSizeLessThan(sent(TEXT).length * 5 / 4);
    }

    @Test
    void damageACutAndTrailingDataAreErrors() throws Exception {
        byte[] wire = sent(TEXT);
        receive(wire);
        assertThatThrownBy(() -> receive(Arrays.copyOf(wire, wire.length - 1))).isInstanceOf(EOFException.class);
        assertThatThrownBy(() -> receive(Samples.join(wire, TEXT))).hasMessageContaining("after the end");
        wire[wire.length / 2] ^= 1;
        assertThatThrownBy(() -> receive(wire)).isInstanceOf(CorruptDataException.class);
    }

    private static byte[] sent(byte[]... messages) throws Exception {
        var channel = new EmbeddedChannel(handler("CompressingHandler"));
        for (byte[] message : messages) {
            channel.writeOutbound(Unpooled.wrappedBuffer(message));
        }
        channel.finish();
        var wire = new ByteArrayOutputStream();
        for (ByteBuf packet = channel.readOutbound(); packet != null; packet = channel.readOutbound()) {
            wire.write(ByteBufUtil.getBytes(packet));
            packet.release();
        }
        return wire.toByteArray();
    }

    private static void receive(byte[] wire) throws Exception {
        var channel = new EmbeddedChannel(handler("DecompressingHandler"));
        channel.writeInbound(Unpooled.wrappedBuffer(wire));
        channel.finishAndReleaseAll();
    }

    private static ChannelHandler handler(String name) throws ReflectiveOperationException {
        return Recipe.create(recipes, name, ChannelHandler.class);
    }

    /** One end of a connection. Its events are the messages that it does not echo, its faults, and its closing. */
    private static final class Peer extends ChannelInitializer<Channel> {
        private final BlockingQueue<Object> events = new LinkedBlockingQueue<>();
        private final boolean echoes;

        Peer(boolean echoes) {
            this.echoes = echoes;
        }

        @Override
        protected void initChannel(Channel channel) throws ReflectiveOperationException {
            channel.pipeline()
                    .addLast(handler("CompressingHandler"), handler("DecompressingHandler"))
                    .addLast(new LengthFieldPrepender(4), new LengthFieldBasedFrameDecoder(1 << 24, 0, 4, 0, 4))
                    .addLast(new Application());
        }

        private final class Application extends SimpleChannelInboundHandler<ByteBuf> {
            @Override
            protected void channelRead0(ChannelHandlerContext context, ByteBuf message) {
                if (echoes) {
                    var unused = context.writeAndFlush(message.retain(), context.voidPromise());
                } else {
                    events.add(ByteBufUtil.getBytes(message));
                }
            }

            @Override
            public void exceptionCaught(ChannelHandlerContext context, Throwable fault) {
                events.add(fault);
            }

            @Override
            public void channelInactive(ChannelHandlerContext context) {
                events.add(CLOSED);
            }
        }
    }
}
