import type { Command } from 'commander'

export function addOrderlyCommand(_program: Command): void {}
