#!/usr/bin/env node
import { Command } from 'commander';

new Command('inv').description('Sequence alignment that understands inversions and other rearrangements.').parse();
