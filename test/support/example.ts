import { spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** Starts a built example on a free loopback port. */
export function startExample(name) {
  const file = fileURLToPath(new URL(`../../examples/dist/${name}.js`, import.meta.url));
  const child = spawn(process.execPath, [file], {
    env: { ...process.env, PORT: '0' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  return new Promise((resolve, reject) => {
    child.once('exit', (code) => reject(new Error(`${name} ended with code ${code}`)));
    child.stdout.once('data', (text) =>
      resolve({ origin: /http:\/\/[\d.:]+\d/.exec(text)[0], stop: () => child.kill() }),
    );
  });
}
