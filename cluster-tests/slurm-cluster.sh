# shellcheck shell=bash
# A Slurm of two nodes on loopback, from Debian's slurmctld, slurmd, slurm-client and munge.

# Ports below the range from which the system picks, and on which nothing listens.
free_port() {
  local port
  while port=$((10000 + RANDOM % 20000)) && [[ -n $(ss -H -l -t -n "sport >= $port and sport <= $((port + 2))") ]]; do :; done
  echo "$port"
}

start_slurm() {
  local port node
  export PATH=$PATH:/usr/sbin SLURM_CONF=${work:?}/slurm.conf METACHRON_SCRATCH="$work/node scratch"
  hash slurmctld slurmd sbatch munged || fail 1 'Install the packages slurmctld, slurmd, slurm-client and munge.'
  ((EUID == 0)) || fail 1 "Slurm's daemons need root."
  mkdir -p state spool/n{1,2} "$METACHRON_SCRATCH"
  port=$(free_port)
  cat >slurm.conf <<CONF
ClusterName=test
SlurmctldHost=localhost(127.0.0.1)
SlurmctldPort=$port
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=root
AuthInfo=socket=$work/munge.sock,cred_expire=10
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
MailProg=/bin/true
MessageTimeout=60
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU_Memory
SlurmdParameters=config_overrides
StateSaveLocation=$work/state
SlurmdSpoolDir=$work/spool/%n
SlurmctldPidFile=$work/slurmctld.pid
SlurmdPidFile=$work/slurmd-%n.pid
SchedulerParameters=batch_sched_delay=0,sched_interval=1
NodeName=n1 NodeHostname=localhost NodeAddr=127.0.0.1 Port=$((port + 1)) CPUs=2 RealMemory=8000
NodeName=n2 NodeHostname=localhost NodeAddr=127.0.0.1 Port=$((port + 2)) CPUs=2 RealMemory=8000
PartitionName=all Nodes=n1,n2 Default=YES
CONF
  mungekey --create --keyfile=munge.key
  munged --foreground --force --key-file="$work/munge.key" --socket="$work/munge.sock" \
    --pid-file="$work/munge.pid" --seed-file="$work/munge.seed" >munged.out 2>&1 &
  await 'munge starts' test -S munge.sock
  slurmctld -D >slurmctld.out 2>&1 &
  for node in n1 n2; do slurmd -D -N "$node" >"$node.out" 2>&1 & done
  disown -a
  await 'both nodes are idle' nodes_idle
}

nodes_idle() {
  [[ $(sinfo --noheader --states=idle --responding --format=%D 2>/dev/null) == 2 ]]
}

# submit LOG SBATCH_ARGUMENTS...: sets job. It has one core on each node.
submit() {
  job=$(sbatch --parsable --output="$1" --nodes=2 --cpus-per-task=1 --mem-per-cpu=3500 "${@:2}")
}

# job_has KEY=VALUE
job_has() {
  [[ "$(scontrol --oneliner show job "$job") " == *" $1 "* ]]
}

job_over() {
  job_has JobState=COMPLETED || job_has JobState=FAILED || job_has JobState=CANCELLED || job_has JobState=TIMEOUT
}

# in_time COMMAND...: for await, which would otherwise wait long for a job that is over.
in_time() {
  "$@" && return
  if job_over; then "$@" || fail 1 "FAILED: the job ended before: $*"; else return 1; fi
}

left_nothing() {
  [[ -z $(processes 'org\.apache\.spark')$(ls -A "$METACHRON_SCRATCH")$(compgen -G '.metachron-*') ]]
}
