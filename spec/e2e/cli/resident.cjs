// Runs the command once for each message, and answers with its exit code. The command is loaded anew
// each time, while the compiler stays loaded and warm.
const [command] = process.argv.slice(2);

// Each run adds listeners, as it may in a process of its own.
for (const emitter of [process, process.stdout, process.stderr]) emitter.setMaxListeners(0);

process.on('message', ({ folder, args }) => {
  process.chdir(folder);
  process.argv = [process.execPath, command, ...args];
  // The command ends by running out of work, which the open channel would prevent.
  process.channel.unref();
  process.once('beforeExit', () => {
    process.channel.ref();
    process.send({ status: process.exitCode });
  });
  delete require.cache[command];
  require(command);
});
