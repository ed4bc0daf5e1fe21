// Preloaded into an installed command: notes each thread that instantiates the WebAssembly kernels.
import { appendFileSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';

WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
  construct(target, args) {
    const instance = Reflect.construct(target, args);
    appendFileSync(process.env.KERNEL_PROBE_LOG, isMainThread ? 'main\n' : 'worker\n');
    return instance;
  },
});
