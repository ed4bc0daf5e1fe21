#!/usr/bin/env node
import { run } from './launch/bundle';

run();
