import type { UnusedSkipTokenOptions } from '@tanstack/react-query';
import type { ProfileDetails } from '../../fhir/views/details.ts';
import type { Absent } from '../../fhir/views/header.ts';
import type { Address, LinkType } from '../../fhir/views/links.ts';
import type { ProfileView, UnusableProfile } from '../../fhir/views/profile.ts';
import type { Usage } from '../../fhir/views/usage.ts';
import { engine } from '../engine/engine.ts';

/** The answer has `rows` when the profile is loaded and usable. */
export function profileQuery(address: Address): UnusedSkipTokenOptions<ProfileView | UnusableProfile | Absent> {
  return { queryKey: ['profile', address], queryFn: () => engine.profile(address) };
}

export function detailsQuery(address: Address): UnusedSkipTokenOptions<ProfileDetails> {
  return { queryKey: ['profile-details', address], queryFn: () => engine.profileDetails(address) };
}

export function usageQuery(type: LinkType, address: Address): UnusedSkipTokenOptions<Usage> {
  return { queryKey: ['usage', type, address], queryFn: () => engine.usage(type, address) };
}
